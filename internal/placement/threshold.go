package placement

import (
	"cmp"
	"slices"
)

// overflow is an item on a member's list that its local area has no room for.
type overflow struct {
	from int
	*Decision
}

// spill is the Threshold rule. Room that no list needs goes to items whose rent covers their cost, and
// then to misses.
func (d DomainConfig) spill(drafts []*draft) {
	var overflows []overflow
	placed, room := map[string]bool{}, make([]int64, len(drafts))
	place := func(s *draft, key string, room *int64) bool {
		at, listed := s.index[key]
		if !listed || s.decisions[at].Size > *room || len(s.payers(at)) == 0 {
			return false
		}
		s.promise(at, s.payers(at), Chosen)
		*room, placed[key] = *room-s.decisions[at].Size, true
		return true
	}
	for m, s := range drafts {
		local := d.localBytes(s.request.Capacity)
		room[m] = s.request.Capacity - local
		for _, at := range d.list(s) {
			if item := &s.decisions[at]; !place(s, item.Key, &local) {
				overflows = append(overflows, overflow{m, item})
			}
		}
	}
	slices.SortStableFunc(overflows, func(a, b overflow) int { return cmp.Compare(b.Demand.Next, a.Demand.Next) })
	for _, o := range overflows {
		// A member that has the item already comes first, and then the one that asked.
		for _, mustHold := range []bool{true, false} {
			for step := 0; step < len(drafts) && !placed[o.Key]; step++ {
				m := (o.from + step) % len(drafts)
				if at, listed := drafts[m].index[o.Key]; listed && (drafts[m].lines[at].held || !mustHold) {
					place(drafts[m], o.Key, &room[m])
				}
			}
		}
	}
	for _, s := range drafts {
		for _, at := range s.where(func(item *Decision, _ *line) bool { return placed[item.Key] && !item.Held }) {
			s.decisions[at].Reason = AtNeighbour
		}
		s.fillSpareRoom()
	}
}

// list returns a member's popular items, the most requested first. It also rates every item, since
// misses compete for the room that is left.
func (d DomainConfig) list(s *draft) []int32 {
	for at := range s.decisions {
		item := &s.decisions[at]
		item.Worth = s.worth(item.Key, item.Size, s.lines[at].orders).local
		item.Value = item.Demand.Next * item.Worth
	}
	popular := s.where(func(item *Decision, _ *line) bool { return item.Demand.Next > 0 && item.Demand.Next >= d.Popularity })
	return s.rising(popular, func(item *Decision) float64 { return -item.Demand.Next })
}
