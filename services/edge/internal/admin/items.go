package admin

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

// Decision is what the last plan decided for an item.
type Decision struct {
	placement.Decision
	Why string `json:"why"`
}

// File is one of an order's files.
type File struct {
	Path string `json:"path"`
	CID  string `json:"cid"`
	Size uint64 `json:"size"`
	Held bool   `json:"held"`
	Why  string `json:"why"`
	// Demand is the requests that the plan expects in the next slot.
	Demand float64 `json:"demand"`
}

// Neighbour is another edge.
type Neighbour struct {
	Address  common.Address `json:"address"`
	Operator common.Address `json:"operator"`
	URL      string         `json:"url"`
	Capacity uint64         `json:"capacity"`
}

// ListFiles says which of an order's files are in the store, and why.
func (a *API) ListFiles(r *http.Request) (any, error) {
	var id common.Hash
	err := id.UnmarshalText([]byte(r.PathValue("id")))
	o := a.orders.Get(id)
	if err != nil || o == nil || o.Catalogue == nil {
		return nil, problem.New(http.StatusNotFound, "unknown-order", "the edge has no catalogue for the order %.100q", r.PathValue("id"))
	}
	paths, next, err := web.Page(r, o.Catalogue.Files(), func(path string) string { return path })
	files := make([]File, len(paths))
	for i, path := range paths {
		number, _ := o.Catalogue.Lookup(path)
		item := o.Catalogue.Items[number]
		files[i] = File{Path: path, CID: item.CID.String(), Size: item.Size, Held: a.store.Holds(item, o.Provider), Why: "the last plan did not consider it"}
		if decision, known := a.planner.Explain(item.CID.KeyString()); known {
			files[i].Why, files[i].Demand = decision.Reason.Describe(), decision.Demand.Next
		}
	}
	return struct {
		Files []File `json:"files"`
		Next  string `json:"next,omitempty"`
	}{files, next}, err
}

// ListNeighbours lists the other edges of the market.
func (a *API) ListNeighbours(r *http.Request) (any, error) {
	head := a.market.Head()
	others := slices.DeleteFunc(slices.SortedFunc(maps.Keys(head.Edges), common.Address.Cmp), func(other common.Address) bool {
		return other == a.wallet || head.Edges[other].Resigned
	})
	others, next, err := web.Page(r, others, func(other common.Address) string { return strings.ToLower(other.Hex()) })
	neighbours := make([]Neighbour, len(others))
	for i, other := range others {
		profile := head.Edges[other]
		neighbours[i] = Neighbour{Address: other, Operator: profile.Operator, URL: profile.URL, Capacity: profile.Capacity}
	}
	return struct {
		Neighbours []Neighbour `json:"neighbours"`
		Next       string      `json:"next,omitempty"`
	}{neighbours, next}, err
}

// Explain says why an item is or is not held. It takes the item's own CID, or its content's and a path.
func (a *API) Explain(r *http.Request) (any, error) {
	id, path, err := dag.ParseRef(r.PathValue("ref"))
	if err != nil {
		return nil, problem.New(http.StatusBadRequest, "malformed-cid", "%s", err)
	}
	for _, o := range a.orders.Current().ByContent[id] {
		if number, found := o.Catalogue.Lookup(path); found && number != catalogue.Folder {
			id, path = o.Catalogue.Items[number].CID, ""
		}
	}
	decision, known := a.planner.Explain(id.KeyString())
	if !known || path != "" {
		return nil, problem.New(http.StatusNotFound, "unknown-item",
			"the last plan did not consider this: it is empty, refused, could not be fetched, or is in no open order")
	}
	// The planner goes by room on disk.
	for _, o := range a.orders.Current().Sorted {
		if o.Catalogue == nil {
			continue
		}
		if item, listed := o.Catalogue.Find(id); listed {
			decision.Size, decision.Bytes = int64(item.Size), int64(float64(decision.Bytes)/float64(decision.Size)*float64(item.Size))
			break
		}
	}
	decision.Key = id.String()
	return Decision{decision, decision.Reason.Describe()}, nil
}
