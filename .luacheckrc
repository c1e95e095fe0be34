std = "luajit"
globals = { "vim" }
-- StyLua sets the width.
max_line_length = false
exclude_files = { "node_modules", "**/node_modules" }
