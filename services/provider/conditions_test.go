package provider_test

import (
	"bytes"
	"net/http"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestConditionsAndWhatABrowserCannotFollow(t *testing.T) {
	m := testmarket.New(t)
	p, e, viewer := m.Provider(), m.Edge(testmarket.Prefetching), m.Viewer("127.0.0.1")
	text := bytes.Repeat([]byte("some words\n"), 5000)
	drawing := slices.Concat([]byte(`<svg xmlns="http://www.w3.org/2000/svg"><text>`), text, []byte("</text></svg>"))
	files := rig.Files{"film.mp4": film, "en.vtt": text, "app.js": text, "logo": drawing}
	order := p.PublishAs("show", files, public)
	p.AwaitEdges(order.ID, 1, order.Size)
	base := p.Name("show").URL
	link := viewer.AwaitRoute(base+"film.mp4", e.URL)

	require.Equal(t, text, viewer.Ask(base+"en.vtt").Body)
	require.Equal(t, "image/svg+xml", viewer.Ask(base+"logo").Header.Get("Content-Type"))
	require.Equal(t, film, viewer.Ask(base+"film.mp4", "Sec-Fetch-Mode", "same-origin").Body)

	for _, coding := range []string{"identity", "gzip", "br"} {
		tag := viewer.Ask(base+"app.js", "Accept-Encoding", coding).Header.Get("Etag")
		again := viewer.Ask(base+"app.js", "Accept-Encoding", coding, "If-None-Match", `"other", `+tag)
		require.Equal(t, http.StatusNotModified, again.Status)
		require.Equal(t, tag, again.Header.Get("Etag"))
	}
	require.Equal(t, http.StatusFound, viewer.Ask(base+"film.mp4", "If-Match", viewer.Ask(link).Header.Get("Etag")).Status)
	require.Equal(t, http.StatusPreconditionFailed, viewer.Ask(base+"film.mp4", "If-Match", `"old"`, "Range", "bytes=9-").Status)

	// A subscribers' name with the same content does not make the public one's links run out.
	p.PublishAs("club", files, nil)
	m.SkipTo(m.Clock().Now().Add(7 * time.Hour))
	back := viewer.Ask(link).Location
	require.NotEmpty(t, back)
	for range 20 {
		require.Equal(t, http.StatusOK, viewer.Ask(back).Status)
	}
}
