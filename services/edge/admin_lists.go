package edge

import (
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/problem"
)

const listPage = 100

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
	paths, next := pageAfter(r, d.catalogue.Files(), func(path string) string { return path })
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
	}{files, next}, nil
}

// listNeighbours lists the other edges of the market.
func (e *edge) listNeighbours(r *http.Request) (any, error) {
	head := e.Head()
	others := slices.DeleteFunc(slices.SortedFunc(maps.Keys(head.Edges), common.Address.Cmp), func(other common.Address) bool {
		return other == e.Wallet || head.Edges[other].Resigned
	})
	others, next := pageAfter(r, others, func(other common.Address) string { return strings.ToLower(other.Hex()) })
	neighbours := make([]neighbourJSON, len(others))
	for i, other := range others {
		profile := head.Edges[other]
		neighbours[i] = neighbourJSON{Address: other, Operator: profile.Operator, URL: profile.URL, Capacity: profile.Capacity}
	}
	return struct {
		Neighbours []neighbourJSON `json:"neighbours"`
		Next       string          `json:"next,omitempty"`
	}{neighbours, next}, nil
}

// pageAfter cuts a list that is sorted by key at the query's "after", and returns the "after" of the next page.
func pageAfter[T any](r *http.Request, list []T, key func(T) string) (_ []T, next string) {
	if after := r.URL.Query().Get("after"); after != "" {
		list = slices.DeleteFunc(list, func(entry T) bool { return key(entry) <= after })
	}
	if len(list) > listPage {
		return list[:listPage], key(list[listPage-1])
	}
	return list, ""
}
