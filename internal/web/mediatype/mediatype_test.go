package mediatype

import (
	"mime"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestTypesDoNotDependOnTheHost(t *testing.T) {
	require.NoError(t, mime.AddExtensionType(".ts", "text/vnd.trolltech.linguist"))
	require.NoError(t, mime.AddExtensionType(".odd", "text/odd"))
	for name, want := range map[string]string{"hls/0.ts": "video/mp2t", "FILM.MPD": "application/dash+xml", "1.m4s": "video/iso.segment",
		"a.m3u8": "application/vnd.apple.mpegurl", "index.html": "text/html", "a.odd": "", "a.css/b": "", "css": ""} {
		require.Equal(t, want, ByName(name), name)
	}
	for name, want := range map[string]bool{"a.js": true, "a.svg": true, "a.mpd": true, "a.wasm": true, "a.ts": false, "a.woff2": false, "a.gz": false, "a": false} {
		require.Equal(t, want, Compressible(ByName(name)), name)
	}
}
