using System.Diagnostics;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Editors;

public sealed class NeovimTests : Workspace
{
    private const string Script = """
        local function ask(method, extra)
          local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), extra or {})
          local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000))
          return answer.result
        end
        local function await_diagnostics(count)
          assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end), "no " .. count .. " diagnostics")
        end

        vim.cmd("silent edit rules.snl")
        await_diagnostics(1)
        local found = vim.diagnostic.get(0)[1]
        vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
        local actions = ask("codeAction", vim.lsp.util.make_range_params(0, "utf-16"))
        vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16")
        await_diagnostics(0)
        io.stdout:write(ask("hover").contents.value)
        vim.lsp.util.apply_workspace_edit(ask("rename", { newName = "Portal" }), "utf-16")
        vim.lsp.util.apply_text_edits(ask("formatting"), vim.api.nvim_get_current_buf(), "utf-16")
        vim.cmd("silent wall")
        """;

    private static readonly string? Neovim = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "nvim"))
        .FirstOrDefault(File.Exists);

    [NeovimFact]
    public async Task Neovim_with_our_set_up_mends_describes_renames_and_formats()
    {
        var pack = WritePack("tür", "Gates", "Item a\nEvery Wall whose its Name = \"😀\"   Has Gaet.\n");
        var map = Write("tür/map.yaml", "concepts:\n  Gate: { is: Door, where: its width > 2 m }\n");
        Write("tür/.drive.lua", Script);
        string[] arguments =
        [
            "--headless", "-n", "-i", "NONE", "-u", Repository.PathOf("editors/neovim/rulec.lua"),
            "--cmd", "let g:rulec = $RULEC", "-c", "lua print(select(2, pcall(dofile, '.drive.lua')) or '')", "-c", "qall!",
        ];
        var start = new ProcessStartInfo(Neovim!, arguments)
        {
            WorkingDirectory = pack,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["RULEC"] = Path.Combine(AppContext.BaseDirectory, "rulec");
        start.Environment["XDG_CACHE_HOME"] = start.Environment["XDG_STATE_HOME"] = PathOf("state");

        using var neovim = Process.Start(start)!;
        neovim.StandardInput.Close();
        var said = await Task.WhenAll(neovim.StandardOutput.ReadToEndAsync(), neovim.StandardError.ReadToEndAsync());

        Assert.Equal("", said[1].Trim());
        Assert.Contains("IfcDoor", said[0]);
        Assert.Equal("Item a\n  Every Wall whose its Name = \"😀\" Has Portal.\n", File.ReadAllText(PathOf("tür/rules.snl")));
        Assert.StartsWith("concepts:\n  Portal: {", File.ReadAllText(map));
    }

    private sealed class NeovimFactAttribute : FactAttribute
    {
        public NeovimFactAttribute() => Skip = Neovim is null ? "Needs Neovim." : null;
    }
}
