// Does what its first argument says, alike as a native program and as a WASI command.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void copy(FILE *from) {
  char buffer[4096];
  for (ssize_t count; from && (count = read(fileno(from), buffer, sizeof buffer)) > 0;) {
    fwrite(buffer, 1, count, stdout);
  }
}

int main(int argc, char **argv) {
  const char *verb = argv[1];
  setvbuf(stdout, NULL, _IONBF, 0);
  if (!strcmp(verb, "exit")) return atoi(argv[2]);
  if (!strcmp(verb, "cat")) copy(argc > 2 ? fopen(argv[2], "r") : stdin);
  if (!strcmp(verb, "both")) fputs("out\r\nmore\r", stdout), fputs("err\r\n", stderr);
  if (!strcmp(verb, "stuck")) puts("up"), sleep(600);
  if (!strcmp(verb, "close")) puts("last"), close(atoi(argv[2])), getchar();
  for (int at = 2; at < argc; at++) {
    if (!strcmp(verb, "args")) printf("[%s]", argv[at]);
    if (!strcmp(verb, "env")) printf("[%s]", getenv(argv[at]) ? getenv(argv[at]) : "unset");
  }
  return 0;
}
