using System.Runtime.Versioning;
using RuleCompiler.Files;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class AtomicFileTests : Workspace
{
    [Fact]
    public void A_write_that_fails_half_way_leaves_the_old_file_and_nothing_else()
    {
        var path = Write("report.json", "old");

        var failure = Assert.Throws<RuleCompilerException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write("new"u8);
            stream.Flush();
            throw new IOException("The disk is full.");
        }));

        Assert.Equal($"{path}: cannot be written. The disk is full.", failure.Message);
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(PathOf(".")));
    }

    [Fact]
    public void A_read_only_file_is_not_replaced()
    {
        var file = new FileInfo(Write("report.json", "old")) { IsReadOnly = true };

        var failure = Assert.Throws<RuleCompilerException>(() => AtomicFile.Write(file.FullName, _ => { }));

        file.IsReadOnly = false;
        Assert.EndsWith("it is read-only.", failure.Message, StringComparison.Ordinal);
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void A_link_stays_a_link_and_a_private_file_stays_private()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var target = Write("shared/report.json", "");
        File.SetUnixFileMode(target, Private);
        var link = File.CreateSymbolicLink(PathOf("report.json"), target);

        AtomicFile.Write(link.FullName, stream => stream.Write("new"u8));

        Assert.Equal(("new", Private), (File.ReadAllText(target), File.GetUnixFileMode(target)));
    }

    [UnixFact]
    public void An_input_is_known_through_a_linked_folder()
    {
        var input = Write("real/old.json", "old");
        Directory.CreateSymbolicLink(PathOf("link"), "real");

        Assert.Throws<RuleCompilerException>(() => AtomicFile.EnsureReplaceable(PathOf("link/old.json"), input));
    }

    [UnixFact]
    public void A_pipe_is_not_replaced()
    {
        using var mkfifo = System.Diagnostics.Process.Start("mkfifo", [PathOf("a.json")]);
        mkfifo.WaitForExit();

        var failure = Assert.Throws<RuleCompilerException>(() => AtomicFile.Write(PathOf("a.json"), _ => { }));

        Assert.Contains("a pipe", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_write_that_ends_replaces_the_old_file()
    {
        var path = Write("report.json", "old and long");

        AtomicFile.Write(path, stream => stream.Write("new"u8));

        Assert.Equal("new", File.ReadAllText(path));
    }
}
