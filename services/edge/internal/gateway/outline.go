package gateway

import (
	"fmt"
	"net/http"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/edge/internal/origin"
	"github.com/edgepact/edgepact/services/edge/internal/reply"
)

// GetOutline sends a path's outline.
func (g *Gateway) GetOutline(w http.ResponseWriter, r *http.Request) error {
	t, err := g.access.Authorize(r.PathValue("ref"), reply.First(r.Header, protocol.GrantHeader))
	if err != nil {
		return err
	}
	blocks, err := t.Order.Catalogue.Outline(r.Context(), t.Path, func(item catalogue.Item) dag.Source { return g.cache.Find(t.Order, item).Block })
	if err != nil {
		return origin.Failed(err)
	}
	w.Header().Set("Content-Type", protocol.OutlineType)
	w.Header().Set("Cache-Control", "no-store")
	if err := blocks.WriteCAR(r.Context(), w, t.Order.Catalogue.Content); err != nil {
		return fmt.Errorf("%w: %w", http.ErrAbortHandler, err)
	}
	return nil
}
