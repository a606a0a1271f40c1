//go:build desktop

package main

import (
	"github.com/wailsapp/wails/v2/pkg/options/windows"

	"github.com/fgspubl/fgspubl/finding"
)

// webViewMessages words what Wails says, before there is a window, of the part of Windows that draws it.
func webViewMessages(language finding.Language) *windows.Messages {
	text := func(english, swedish string) string { return finding.Text{En: english, Sv: swedish}.In(language) }
	wait := text(
		"Choose OK to download it from Microsoft and install it. That can take a few minutes, and nothing is shown meanwhile.",
		"Välj OK för att hämta den från Microsoft och installera den. Det kan ta några minuter, och inget visas under tiden.")
	missing := text(
		"The window needs Microsoft Edge WebView2. Start fgspubl again to install it, or ask your IT support to.",
		"Fönstret behöver Microsoft Edge WebView2. Starta fgspubl igen för att installera den, eller be din it-support om hjälp.")
	messages := windows.DefaultMessages() // the rest belong to ways of installing that this build does not use
	messages.MissingRequirements = text("fgspubl needs WebView2", "fgspubl behöver WebView2")
	messages.InstallationRequired = text(
		"fgspubl needs the component Microsoft Edge WebView2, which this computer lacks.\n\n",
		"fgspubl behöver komponenten Microsoft Edge WebView2, som saknas på den här datorn.\n\n") + wait
	messages.UpdateRequired = text(
		"fgspubl needs a newer version of the component Microsoft Edge WebView2.\n\n",
		"fgspubl behöver en nyare version av komponenten Microsoft Edge WebView2.\n\n") + wait
	messages.Webview2NotInstalled = missing
	messages.Error = "fgspubl"
	messages.FailedToInstall = text("WebView2 could not be installed. ", "WebView2 gick inte att installera. ") + missing
	messages.WebView2ProcessCrash = text(
		"The window has stopped working. Start fgspubl again.",
		"Fönstret har slutat fungera. Starta fgspubl igen.")
	return messages
}
