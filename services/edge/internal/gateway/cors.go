package gateway

import (
	"net/http"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

// Any page may call an edge: a grant travels in a header, never in a cookie, so a page gains
// nothing from its visitor. The values are shared by all responses and must not be changed.
var (
	anyOrigin      = []string{"*"}
	exposedHeaders = []string{"Accept-Ranges, Cache-Status, Content-Disposition, Content-Length, Content-Range, Etag, Retry-After, Content-Location, " +
		"Ipfs-Uri, X-Ipfs-Path, X-Ipfs-Roots, X-Chunked-Output, X-Stream-Output, " + protocol.OffsetHeader + ", " + protocol.AttributesHeader}
)

// AllowPages lets pages of any origin read a response.
func AllowPages(header http.Header) {
	header["Access-Control-Allow-Origin"], header["Access-Control-Expose-Headers"] = anyOrigin, exposedHeaders
}

// Preflight tells a browser what pages may send.
func Preflight(w http.ResponseWriter, _ *http.Request) {
	header := w.Header()
	AllowPages(header)
	header.Set("Access-Control-Allow-Methods", "GET, HEAD, POST, OPTIONS")
	header.Set("Access-Control-Allow-Headers", "Accept, Cache-Control, Content-Type, If-Match, If-None-Match, If-Range, Range, User-Agent, X-Requested-With, "+
		protocol.GrantHeader+", "+protocol.ReceiptHeader)
	header.Set("Access-Control-Max-Age", "7200")
	w.WriteHeader(http.StatusNoContent)
}
