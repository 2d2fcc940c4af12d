using System.Diagnostics;
using System.Reflection;
using RuleCompiler.Bundles;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class BuildTests : Workspace
{
    private static readonly string Configuration =
        typeof(BuildTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    // One test, because each build takes seconds and each step needs the one before it.
    [Fact]
    public void A_build_compiles_what_changed_repeats_its_warnings_and_leaves_no_bundle_after_an_error()
    {
        var build = Repository.PathOf("src/RuleCompiler.Build");
        var tool = Repository.PathOf("src/RuleCompiler.Tool");
        var bundle = PathOf("Acme/bin/Debug/net10.0/Acme.spl");
        WritePack("Acme", "Acme", "Item 1\nThere is a Stair.");
        var extra = Write("Acme/more/rules.snl", "Item 2\nThere is a Door.");
        Write("Acme/map.yaml", "concepts:\n  Unused: { is: Door }");
        Write("Acme/Acme.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="{build}/build/RuleCompiler.Build.props" />
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <RuleCompilerTaskPath>{build}/bin/{Configuration}/netstandard2.0/RuleCompiler.Build.dll</RuleCompilerTaskPath>
                <RuleCompilerToolFolder>{tool}/bin/{Configuration}/net10.0/</RuleCompilerToolFolder>
              </PropertyGroup>
            </Project>
            """);
        Write("Acme/Directory.Build.targets", $"""
            <Project><Import Project="{build}/build/RuleCompiler.Build.targets" /></Project>
            """);

        Build(expectedExitCode: 0);
        Assert.Equal(2, Bundle.Load(bundle).Rules.Count);

        var written = File.GetLastWriteTimeUtc(bundle);
        Assert.Contains("warning SNL0304", Build(expectedExitCode: 0, "--no-restore"), StringComparison.Ordinal);
        Assert.Equal(written, File.GetLastWriteTimeUtc(bundle));

        File.Delete(extra);
        Build(expectedExitCode: 0, "--no-restore");
        Assert.Single(Bundle.Load(bundle).Rules);

        var rules = Write("Acme/rules.snl", "There is a Stäir.");
        var log = Build(expectedExitCode: 1, "--no-restore");
        Assert.Contains($"{rules}(1,12): error SNL", log, StringComparison.Ordinal);
        Assert.Contains("Stäir", log, StringComparison.Ordinal);
        Assert.DoesNotContain("error MSB", log, StringComparison.Ordinal);
        Assert.False(File.Exists(bundle));
    }

    private string Build(int expectedExitCode, params string[] options)
    {
        var start = new ProcessStartInfo("dotnet", ["build", PathOf("Acme"), "-tl:off", "-nodeReuse:false", .. options])
        {
            RedirectStandardOutput = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        };
        using var process = Process.Start(start)!;
        var log = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == expectedExitCode, log);
        return log;
    }
}
