package simulator

import (
	"fmt"
	"math"
	"time"

	"github.com/edgepact/edgepact/internal/simulator/results"
	"github.com/edgepact/edgepact/internal/system/units"
)

// Page returns the outcome for people to read.
func (o *Outcome) Page() results.Page {
	edges, slot := "separate", time.Duration(math.Round(o.SlotSeconds*1e3))*time.Millisecond
	if o.Cooperate {
		edges = fmt.Sprintf("cooperating by the %s rule", o.Rule)
	}
	page := results.Page{
		Title: "Edgepact simulation",
		Notes: []string{
			fmt.Sprintf("%d requests for %d items, %s to %s (%s)", o.Requests, o.Items, o.From.Format(time.DateOnly), o.To.Format(time.DateOnly), o.Format),
			fmt.Sprintf("edges: %d, %s, %s each; slot: %s; objective: %s", o.Edges, edges, units.Size(o.Capacity).Rounded(), slot, o.Objective),
		},
		Table: results.Table{Columns: []string{
			"policy", "hit_ratio", "neighbour_hit_ratio", "origin_byte_ratio", "origin_bytes", "prefetch_bytes", "mean_delay_seconds", "utility",
		}},
	}
	if o.Catalogue {
		page.Notes = append(page.Notes, "the edges knew from the start which items the trace has")
	}
	page.Notes = append(page.Notes, o.Notes...)
	for _, skip := range o.Skipped {
		page.Notes = append(page.Notes, skip.String())
	}
	hits := results.Chart{Title: "Hit ratio so far", XLabel: "requests"}
	origin := results.Chart{Title: "Origin byte ratio so far", XLabel: "requests"}
	for _, r := range o.Results {
		page.Table.Rows = append(page.Table.Rows, []any{
			string(r.Policy), r.HitRatio, r.NeighbourHitRatio, r.OriginByteRatio, results.Bytes(r.OriginBytes), results.Bytes(r.PrefetchBytes), r.MeanDelay, r.Utility,
		})
		for _, m := range r.course {
			hits.Add(string(r.Policy), m.requests, m.hitRatio)
			origin.Add(string(r.Policy), m.requests, m.originByteRatio)
		}
	}
	page.Charts = []results.Chart{hits, origin}
	return page
}
