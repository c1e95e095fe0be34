// Stands in for winston, which the `neovim` package loads for a default logger that the host never uses.
export {};
