package placement

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/edgepact/edgepact/internal/system/units"
)

// draft is a plan in the making: one edge's request, checked and with one line for each distinct key,
// on which a policy writes its decisions.
type draft struct {
	Config
	Experience
	request   *Request
	decisions []Decision
	lines     []line // lines[i] belongs to decisions[i]
	index     map[string]int32
	accounts  []account // accounts[i] belongs to request.Orders[i]
	orderAt   map[string]int32
	// pinnedBytes and listedBytes are sums of sizes, the second capped once it is past any capacity.
	pinnedBytes, listedBytes int64
	value, bound             float64
}

type line struct {
	// candidate is the position in the request of the first candidate with this key.
	candidate    int32
	held, pinned bool
	orders       []int32
}

// account tracks an order's rent budget as the bytes that it pays for.
type account struct {
	limit, used, listed int64
	// closed is set when a holding under this order would earn less than its gas costs.
	closed bool
	// alone and name list just this order, by position and by id. Its items share them, to save memory.
	alone []int32
	name  []string
}

func newDraft(config Config, request *Request) (*draft, error) {
	if err := request.check(); err != nil {
		return nil, err
	}
	n := len(request.Candidates)
	s := &draft{
		Config: config, request: request, decisions: make([]Decision, 0, n), lines: make([]line, 0, n),
		index: make(map[string]int32, n), orderAt: map[string]int32{},
	}
	for i, order := range request.Orders {
		if _, twice := s.orderAt[order.ID]; twice || order.ID == "" {
			return nil, fmt.Errorf("the order id %q is empty or used twice", order.ID)
		}
		s.orderAt[order.ID] = int32(i)
		limit := MaxSize
		if order.RentPerGB > 0 {
			limit = int64(min(order.RentBudget/order.RentPerGB*float64(units.GB), float64(MaxSize)))
		}
		s.accounts = append(s.accounts, account{limit: limit, alone: []int32{int32(i)}, name: []string{order.ID}})
	}
	for i, candidate := range request.Candidates {
		if err := s.list(int32(i), candidate); err != nil {
			return nil, fmt.Errorf("item %q: %w", candidate.Key, err)
		}
	}
	return s, nil
}

func addBytes(sum, size int64) int64 { return min(sum+size, 2*MaxSize) }

func (s *draft) list(position int32, c Candidate) error {
	if c.Size < 0 || c.Size > MaxSize {
		return fmt.Errorf("its size is %d bytes and must be from 0 to %s", c.Size, units.Size(MaxSize))
	}
	at, known := s.index[c.Key]
	if !known {
		at = int32(len(s.lines))
		s.index[c.Key] = at
		s.lines = append(s.lines, line{candidate: position})
		s.decisions = append(s.decisions, Decision{Key: c.Key, Size: c.Size, Reason: Outbid})
		s.listedBytes = addBytes(s.listedBytes, c.Size)
	}
	if size := s.decisions[at].Size; size != c.Size {
		return fmt.Errorf("it is listed with %d bytes and with %d", size, c.Size)
	}
	l := &s.lines[at]
	if c.Pinned && !l.pinned {
		s.pinnedBytes = addBytes(s.pinnedBytes, c.Size)
	}
	l.held, l.pinned = l.held || c.Held || c.Pinned, l.pinned || c.Pinned
	if c.Order == "" {
		return nil
	}
	order, ok := s.orderAt[c.Order]
	if !ok {
		return fmt.Errorf("its order %s is not among the orders", c.Order)
	}
	if slices.Contains(l.orders, order) {
		return nil
	}
	a := &s.accounts[order]
	a.listed = addBytes(a.listed, c.Size)
	if l.orders == nil {
		l.orders = a.alone
	} else {
		l.orders = append(slices.Clip(l.orders), order)
	}
	return nil
}

func (s *draft) plan() *Plan {
	return &Plan{Slot: s.request.Slot, Decisions: s.decisions, Value: s.value, Bound: s.bound}
}

// worth is what a request for an item gains under the best of its orders.
func (s *draft) worth(key string, size int64, orders []int32) worth {
	site := &s.request.Site
	if len(orders) == 0 {
		return site.worth(s.Objective, &Order{}, key, size)
	}
	var best worth
	for _, order := range orders {
		w := site.worth(s.Objective, &s.request.Orders[order], key, size)
		best = worth{max(best.local, w.local), max(best.peer, w.peer)}
	}
	return best
}

// sponsors returns the open orders of an item whose whole budget could pay its rent.
func (s *draft) sponsors(at int32) []int32 {
	return s.openOrders(at, func(a *account) int64 { return a.limit })
}

// payers returns the open orders of an item that can still pay its rent.
func (s *draft) payers(at int32) []int32 {
	return s.openOrders(at, func(a *account) int64 { return a.limit - a.used })
}

func (s *draft) openOrders(at int32, budget func(a *account) int64) []int32 {
	orders := s.lines[at].orders
	short := func(order int32) bool {
		a := &s.accounts[order]
		return a.closed || s.decisions[at].Size > budget(a)
	}
	if slices.ContainsFunc(orders, short) {
		return slices.DeleteFunc(slices.Clone(orders), short)
	}
	return orders
}

func (s *draft) rent(size int64, orders []int32) (rent float64) {
	for _, order := range orders {
		rent += s.request.Orders[order].RentPerGB * gigabytes(size)
	}
	return rent
}

// promise holds an item under the given orders and charges their budgets.
func (s *draft) promise(at int32, orders []int32, reason Reason) {
	d := &s.decisions[at]
	var names []string
	for i, order := range orders {
		a := &s.accounts[order]
		a.used += d.Size
		if i == 0 {
			names = a.name
		} else {
			names = append(slices.Clip(names), a.name...)
		}
	}
	d.hold(reason, names)
	d.Rent = s.rent(d.Size, orders)
}

// where returns the lines whose decisions pass a test.
func (s *draft) where(test func(d *Decision, l *line) bool) []int32 {
	var found []int32
	for at := range s.decisions {
		if test(&s.decisions[at], &s.lines[at]) {
			found = append(found, int32(at))
		}
	}
	return found
}

// rising sorts lines by a figure, least first, and otherwise keeps their order.
func (s *draft) rising(lines []int32, figure func(d *Decision) float64) []int32 {
	type ranked struct {
		figure float64
		at     int32
	}
	ranks := make([]ranked, len(lines))
	for i, at := range lines {
		ranks[i] = ranked{figure(&s.decisions[at]), at}
	}
	slices.SortFunc(ranks, func(a, b ranked) int {
		if a.figure == b.figure {
			return cmp.Compare(a.at, b.at)
		}
		return cmp.Compare(a.figure, b.figure)
	})
	for i, rank := range ranks {
		lines[i] = rank.at
	}
	return lines
}

// room is the capacity that the decisions leave, negative if they pass it.
func (s *draft) room() int64 {
	var used int64
	for at := range s.decisions {
		used = addBytes(used, s.decisions[at].Bytes)
	}
	return s.request.Capacity - used
}

// honourPins adds the pinned items that the policy left out and puts off what then does not fit.
// Policies choose as if nothing were pinned: an item that came free because it is pinned would be
// promised again, stay pinned, and keep a better one out for ever.
func (s *draft) honourPins() {
	for _, at := range s.where(func(d *Decision, l *line) bool { return l.pinned && (!d.Held || d.Bytes < d.Size) }) {
		s.decisions[at].hold(Pinned, nil)
	}
	room := s.room()
	if room >= 0 {
		return
	}
	for _, held := range []bool{false, true} {
		yielding := s.where(func(d *Decision, l *line) bool { return d.Bytes > 0 && !l.pinned && l.held == held })
		for _, at := range s.rising(yielding, (*Decision).density) {
			if room >= 0 {
				return
			}
			room += s.decisions[at].Bytes
			s.decisions[at].drop(Deferred)
		}
	}
}
