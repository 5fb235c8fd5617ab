package edge

import (
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

type decisionJSON struct {
	placement.Decision
	Why string `json:"why"`
}

type fileJSON struct {
	Path string `json:"path"`
	CID  string `json:"cid"`
	Size uint64 `json:"size"`
	Held bool   `json:"held"`
	Why  string `json:"why"`
	// Demand is the requests that the plan expects in the next slot.
	Demand float64 `json:"demand"`
}

type neighbourJSON struct {
	Address  common.Address `json:"address"`
	Operator common.Address `json:"operator"`
	URL      string         `json:"url"`
	Capacity uint64         `json:"capacity"`
}

// listFiles says which of an order's files are in the store, and why.
func (e *edge) listFiles(r *http.Request) (any, error) {
	var id common.Hash
	err := id.UnmarshalText([]byte(r.PathValue("id")))
	d := e.deals.all()[id]
	if err != nil || d == nil || d.catalogue == nil {
		return nil, problem.New(http.StatusNotFound, "unknown-order", "the edge has no catalogue for the order %.100q", r.PathValue("id"))
	}
	paths, next, err := web.Page(r, d.catalogue.Files(), func(path string) string { return path })
	files := make([]fileJSON, len(paths))
	for i, path := range paths {
		number, _ := d.catalogue.Lookup(path)
		item := d.catalogue.Items[number]
		files[i] = fileJSON{Path: path, CID: item.CID.String(), Size: item.Size, Held: e.store.Holds(item, d.Provider), Why: "the last plan did not consider it"}
		if decision, known := e.planner.Explain(keyOf(item.CID)); known {
			files[i].Why, files[i].Demand = decision.Reason.Describe(), decision.Demand.Next
		}
	}
	return struct {
		Files []fileJSON `json:"files"`
		Next  string     `json:"next,omitempty"`
	}{files, next}, err
}

// listNeighbours lists the other edges of the market.
func (e *edge) listNeighbours(r *http.Request) (any, error) {
	head := e.Market.Head()
	others := slices.DeleteFunc(slices.SortedFunc(maps.Keys(head.Edges), common.Address.Cmp), func(other common.Address) bool {
		return other == e.Signer.Wallet || head.Edges[other].Resigned
	})
	others, next, err := web.Page(r, others, func(other common.Address) string { return strings.ToLower(other.Hex()) })
	neighbours := make([]neighbourJSON, len(others))
	for i, other := range others {
		profile := head.Edges[other]
		neighbours[i] = neighbourJSON{Address: other, Operator: profile.Operator, URL: profile.URL, Capacity: profile.Capacity}
	}
	return struct {
		Neighbours []neighbourJSON `json:"neighbours"`
		Next       string          `json:"next,omitempty"`
	}{neighbours, next}, err
}

// explain says why an item is or is not held. It takes the item's own CID, or its content's and a path.
func (e *edge) explain(r *http.Request) (any, error) {
	id, path, err := dag.ParseRef(r.PathValue("ref"))
	if err != nil {
		return nil, problem.New(http.StatusBadRequest, "malformed-cid", "%s", err)
	}
	for _, d := range e.deals.current.Load().byContent[id] {
		if number, found := d.catalogue.Lookup(path); found && number != catalogue.Folder {
			id, path = d.catalogue.Items[number].CID, ""
		}
	}
	decision, known := e.planner.Explain(keyOf(id))
	if !known || path != "" {
		return nil, problem.New(http.StatusNotFound, "unknown-item",
			"the last plan did not consider this: it is empty, refused, could not be fetched, or is in no open order")
	}
	decision.Key = id.String()
	return decisionJSON{decision, decision.Reason.Describe()}, nil
}
