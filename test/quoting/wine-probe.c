// With --lines, starts each NUL-terminated UTF-16 command line of the file `lines`.
// Otherwise appends its own arguments to the file `out` in the same form.
#include <stdio.h>
#include <wchar.h>
#include <windows.h>

static wchar_t lines[1 << 20];

static int start_lines(void) {
  FILE *file = fopen("lines", "rb");
  size_t length = fread(lines, sizeof *lines, sizeof lines / sizeof *lines, file);
  for (wchar_t *line = lines; line < lines + length; line += wcslen(line) + 1) {
    STARTUPINFOW startup = {.cb = sizeof startup};
    PROCESS_INFORMATION child;
    if (!CreateProcessW(NULL, line, NULL, NULL, TRUE, 0, NULL, NULL, &startup, &child)) return 1;
    WaitForSingleObject(child.hProcess, INFINITE);
  }
  return 0;
}

int wmain(int count, wchar_t **args) {
  if (count == 2 && wcscmp(args[1], L"--lines") == 0) return start_lines();
  FILE *file = fopen("out", "ab");
  for (int at = 1; at < count; at++) fwrite(args[at], sizeof **args, wcslen(args[at]) + 1, file);
  return fclose(file);
}
