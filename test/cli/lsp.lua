-- Drives `quahog lsp` from Neovim's own client, and prints what the editor saw at each step as JSON.
local seen, messages, published = {}, {}, 0

local client = vim.lsp.start_client({
  name = 'quahog',
  cmd = { vim.env.NODE, vim.env.CLI, 'lsp', '--stdio', '--plugin', 'plugin.mjs' },
  root_dir = vim.fn.getcwd(),
  flags = { debounce_text_changes = 0 },
  handlers = {
    ['window/showMessage'] = function(_, result)
      table.insert(messages, result.message)
    end,
    ['textDocument/publishDiagnostics'] = function(...)
      vim.lsp.diagnostic.on_publish_diagnostics(...)
      published = published + 1
    end,
  },
})

--- Does something, waits for the server to answer it, and notes the buffer's diagnostics under `name`.
local function step(name, act)
  local before = published
  act()
  assert(vim.wait(30000, function() return published > before end, 10), 'no diagnostics after: ' .. name)
  seen[name] = vim.tbl_map(function(found)
    return string.format('%d:%d %s', found.lnum + 1, found.col, found.code)
  end, vim.diagnostic.get(0))
end

local function open(path)
  return function()
    local before, is_first = published, vim.fn.bufname() == ''
    vim.cmd('bwipeout!')
    -- The server clears the diagnostics of a closed file.
    assert(is_first or vim.wait(30000, function() return published > before end, 10))
    vim.cmd('edit ' .. path)
    vim.lsp.buf_attach_client(0, client)
  end
end

local function type_line(text)
  return function() vim.api.nvim_buf_set_lines(0, 0, 1, true, { text }) end
end

local function save(path, text)
  return function()
    vim.fn.writefile({ text }, path .. '.new')
    vim.fn.rename(path .. '.new', path)
  end
end

local function apply(kind)
  return function()
    local range = { start = { line = 0, character = 0 }, ['end'] = { line = vim.fn.line('$'), character = 0 } }
    local context = { diagnostics = {}, only = { kind } }
    local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, range = range, context = context }
    local action = vim.lsp.buf_request_sync(0, 'textDocument/codeAction', params, 30000)[client].result[1]
    vim.lsp.util.apply_workspace_edit(action.edit, 'utf-16')
    seen[kind .. ' text'] = vim.api.nvim_buf_get_lines(0, 0, -1, true)
  end
end

local ok, problem = pcall(function()
  step('opened', open('package.json'))
  step('half typed', type_line('{ "scripts": { "😀": "pip'))
  step('typed', type_line('{ "scripts": { "😀": "pip install a>=1" } }'))
  step('quickfix', apply('quickfix'))

  open('web/Dockerfile')()
  step('with the baseline', function() end)
  step('new baseline', save('quahog-baseline.json', '{ "version": 1, "findings": [] }'))
  step('new config', save('quahog.config.json', '{ "rules": { "backquotes": "off" } }'))
  step('broken config', save('quahog.config.json', '{ "rules": 1 }'))
  step('source.fixAll', apply('source.fixAll'))

  open('compose.yml')()
  step('half typed YAML', function() end)
  open('notes.txt')()
  step('no host', function() end)
end)

io.stdout:write(vim.fn.json_encode({ seen = seen, messages = messages, problem = not ok and problem or nil }))
vim.cmd('qall!')
