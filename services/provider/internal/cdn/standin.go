package cdn

import (
	"encoding/hex"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/mediatype"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/internal/web/ranges"
)

// standIn answers a terminal as an edge would, under a grant to the provider itself.
func (h *Handler) standIn(w http.ResponseWriter, q *request) error {
	route := strings.TrimPrefix(q.URL.Path, protocol.StandInRoute)
	ref, wantsOutline := strings.CutPrefix(route, protocol.OutlineRoute+"/")
	root, path, err := dag.ParseRef(strings.TrimPrefix(ref, "/ipfs/"))
	if err != nil {
		return problem.New(http.StatusBadRequest, "malformed-cid", "%s", err)
	}
	if err := h.Grants.ChargeStandIn(q.Header.Get(protocol.GrantHeader), root, 0, 0); err != nil {
		return err
	}
	entry, err := h.Library.Available(root.String())
	if err != nil {
		return err
	}
	if w.Header()["Cache-Control"] = noStore; wantsOutline {
		return h.sendOutline(w, q, entry.Catalogue, path)
	}
	return h.sendLeaves(w, q, entry.Catalogue, path)
}

func (h *Handler) sendOutline(w http.ResponseWriter, q *request, c *catalogue.Catalogue, path string) error {
	blocks, err := c.Outline(q.Context(), path, func(catalogue.Item) dag.Source { return h.Library.Block })
	if err != nil {
		return err
	}
	out := &response{ResponseWriter: w, status: http.StatusOK, header: http.Header{"Content-Type": {protocol.OutlineType}}}
	return out.end(blocks.WriteCAR(q.Context(), out, c.Content))
}

func (h *Handler) sendLeaves(w http.ResponseWriter, q *request, c *catalogue.Catalogue, path string) error {
	number, found := c.Lookup(path)
	if !found || number == catalogue.Folder {
		return problem.New(http.StatusNotFound, "unknown-path", "%s has no file %.200q", c.Content, path)
	}
	item := c.Items[number]
	out := &response{ResponseWriter: w, status: http.StatusOK, header: http.Header{"Content-Type": {mediatype.Unknown}, "X-Content-Type-Options": {"nosniff"}}}
	part, err := out.chooseRange(ranges.Asked(q.Request), item.Size)
	if err != nil {
		return err
	}
	out.header.Set("Content-Length", strconv.FormatUint(part.Length, 10))
	out.header.Set(protocol.OffsetHeader, fmt.Sprint(c.Offset(number)))
	if q.Method != http.MethodGet || item.Size == 0 {
		return out.end(nil)
	}
	file, err := h.Library.File(q.Context(), h.Library.Block, item)
	if err != nil {
		return err
	}
	if len(file.Leaves) == 1 && file.Leaves[0].Attributes != "" {
		out.header.Set(protocol.AttributesHeader, hex.EncodeToString([]byte(file.Leaves[0].Attributes)))
	}
	var requests uint32
	if part.Start == 0 {
		requests = 1
	}
	if err := h.Grants.ChargeStandIn(q.Header.Get(protocol.GrantHeader), c.Content, part.Length, requests); err != nil {
		return err
	}
	err = h.Library.Copy(q.Context(), out, item, part.Start, part.Length)
	h.standInBytes.Add(float64(out.sent))
	return out.end(err)
}
