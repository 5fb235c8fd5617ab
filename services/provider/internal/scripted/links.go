package scripted

import (
	"bytes"
	"net/http"
	"time"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/web"
)

// URL returns where the edge is enrolled.
func (e *Edge) URL() string { return e.profile.URL }

// Declare gives the edge a beacon, or changes what that says.
func (e *Edge) Declare(beacon protocol.Beacon) {
	if e.beacon.Swap(&beacon) == nil {
		e.Mux.HandleFunc(protocol.BeaconRoute, func(w http.ResponseWriter, _ *http.Request) { web.WriteJSON(w, http.StatusOK, e.beacon.Load()) })
	}
}

// Serve has the edge send a folder's files to whoever asks.
func (e *Edge) Serve(files rig.Files) {
	e.Mux.HandleFunc("/ipfs/{cid}/{path...}", func(w http.ResponseWriter, r *http.Request) {
		http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(files[r.PathValue("path")]))
	})
}
