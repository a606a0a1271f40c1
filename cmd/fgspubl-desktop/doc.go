// Command fgspubl-desktop is fgspubl in a window: drop a folder, get a package.
//
// It is built with the tags "desktop,production", and on Linux also "webkit2_41";
// docs/desktop.md has the commands. All but the window is in cmd/internal/desktop.
package main
