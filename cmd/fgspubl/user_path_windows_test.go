package main

import "testing"

func TestPathIsAsItWasAfterUninstalling(t *testing.T) {
	const dir = `C:\Åsa\fgspubl`
	for before, want := range map[string]string{
		``:               dir,
		`%HOME%\bin`:     `%HOME%\bin;` + dir,
		`a;;"b;c";`:      `a;;"b;c";` + dir + `;`,
		dir + `-annat;d`: dir + `-annat;d;` + dir,
	} {
		got := withFolder(before, dir)
		if got != want || withFolder(got, `c:\åsa\FGSPUBL\`) != got || withoutFolder(got, dir) != before {
			t.Errorf("%s became %s, and then %s", before, got, withoutFolder(got, dir))
		}
	}
}
