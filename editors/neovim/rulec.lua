-- Starts `rulec lsp` for rules and for YAML. Copy this file into ~/.config/nvim/plugin/.
local client

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = { "*.snl", "*.yaml", "*.yml" },
  callback = function(event)
    if event.match:match("%.snl$") then
      vim.bo[event.buf].filetype = "snl"
      vim.bo[event.buf].commentstring = "# %s"
    end

    local config = { name = "rulec", cmd = { vim.g.rulec or "rulec", "lsp" }, root_dir = vim.fn.getcwd() }
    if vim.lsp.start then
      vim.lsp.start(config)
    else -- Neovim 0.7
      client = client or vim.lsp.start_client(config)
      if client then
        vim.lsp.buf_attach_client(event.buf, client)
        vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
      end
    end
  end,
})
