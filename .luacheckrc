std = "luajit"
globals = { "vim" }
max_line_length = 130
exclude_files = { "node_modules", "**/node_modules" }
