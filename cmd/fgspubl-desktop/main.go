//go:build desktop

package main

import (
	"context"
	_ "embed"
	"os"
	goruntime "runtime"
	"sync"
	"time"

	"github.com/wailsapp/wails/v2"
	"github.com/wailsapp/wails/v2/pkg/options"
	"github.com/wailsapp/wails/v2/pkg/options/assetserver"
	"github.com/wailsapp/wails/v2/pkg/options/linux"
	"github.com/wailsapp/wails/v2/pkg/options/mac"
	"github.com/wailsapp/wails/v2/pkg/options/windows"
	"github.com/wailsapp/wails/v2/pkg/runtime"

	"github.com/fgspubl/fgspubl/cmd/internal/desktop"
	"github.com/fgspubl/fgspubl/cmd/internal/locale"
	"github.com/fgspubl/fgspubl/cmd/internal/shellargs"
	"github.com/fgspubl/fgspubl/finding"
	"github.com/fgspubl/fgspubl/internal/version"
)

//go:embed icon.png
var icon []byte

func main() {
	language := locale.Language()
	os.Exit(runWatched(func() error { return run(language) }, language))
}

func run(language finding.Language) error {
	var fitted sync.Once
	native := &window{}
	app := desktop.New(native, language)
	return wails.Run(&options.App{
		Title: "fgspubl", Width: width, Height: height, MinWidth: 760, MinHeight: 480,
		AssetServer: &assetserver.Options{Handler: app},
		DragAndDrop: &options.DragAndDrop{EnableFileDrop: true},
		// For cut, copy and paste; the page allows it only on text.
		EnableDefaultContextMenu: true,
		OnStartup: func(ctx context.Context) {
			native.ctx = ctx
			runtime.OnFileDrop(ctx, func(_, _ int, paths []string) { app.Open(paths) })
			app.Open(shellargs.Args())
		},
		OnDomReady: func(ctx context.Context) {
			fitted.Do(func() { fitScreen(ctx) })
			returnToPage(ctx)
		},
		OnBeforeClose: func(context.Context) (prevent bool) { return !app.MayClose() },
		OnShutdown:    func(context.Context) { app.Stop() },
		// Drawing without the graphics card works with every driver.
		Linux:   &linux.Options{Icon: icon, ProgramName: "fgspubl-desktop", WebviewGpuPolicy: linux.WebviewGpuPolicyNever},
		Windows: &windows.Options{IsZoomControlEnabled: true, Messages: webViewMessages(language)},
		Mac: &mac.Options{
			OnFileOpen: gather(app.Open),
			About:      &mac.AboutInfo{Title: "fgspubl", Message: version.String(), Icon: icon},
		},
	})
}

// returnToPage undoes WebKit's answer to a drop that comes before the page can
// take it, which is to show the file. The app has had the drop all the same.
func returnToPage(ctx context.Context) {
	if goruntime.GOOS != "windows" {
		runtime.WindowExecJS(ctx, `if (location.protocol !== "wails:") location.replace("wails://wails/")`)
	}
}

// gather makes one drop of the files that macOS hands over one by one.
func gather(open func(paths []string)) func(path string) {
	var mu sync.Mutex
	var paths []string
	timer := time.AfterFunc(0, func() {
		mu.Lock()
		defer mu.Unlock()
		open(paths)
		paths = nil
	})
	return func(path string) {
		mu.Lock()
		defer mu.Unlock()
		paths = append(paths, path)
		timer.Reset(200 * time.Millisecond)
	}
}
