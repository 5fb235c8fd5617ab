package placement

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/edgepact/edgepact/internal/placement/forecast"
	"github.com/edgepact/edgepact/internal/placement/knapsack"
)

const (
	// tolerance is the share of the optimum that a plan may leave for the sake of speed.
	tolerance = 1e-4
	// absent marks an item that a member does not list, and a budget that needs no row.
	absent = -1
	// maxHomes bounds the members that are tried, besides its holders, as an item's only home, and
	// maxVariants the sets of orders that it is tried under.
	maxHomes    = 8
	maxVariants = 8
)

// program is the Utility policy's linear program for a domain, which may be one edge. It has a row for
// each member's store and for each budget that can bind. An item's options are the members that hold it
// and the orders that it is promised under.
type program struct {
	drafts  []*draft
	tariffs []tariff
	// places has, for each item and then each member, the item's line on that member's draft.
	places     []int32
	budgetRows [][]int32
	options    []option
	// The rest describes the item in hand, and is reused from one to the next.
	size    int64
	holders members
	// keepers are the holders that have promised it.
	keepers members
	stakes  []stake
	homes   []int
	rows    []int32
}

// members is a set of indices into drafts.
type members uint64

func (set members) has(m int) bool { return set>>m&1 == 1 }

type option struct {
	homes   members
	variant int
}

// stake is one member's interest in an item.
type stake struct {
	at     int32
	demand forecast.Demand
	worth  worth
	payers []int32
}

func newProgram(drafts []*draft) *program {
	p := &program{drafts: drafts, stakes: make([]stake, len(drafts)), places: make([]int32, 0, len(drafts)*len(drafts[0].lines))}
	for m, s := range drafts {
		p.tariffs = append(p.tariffs, s.tariff())
		for at := range s.decisions {
			p.addItem(m, int32(at))
		}
	}
	return p
}

// addItem adds the item on a member's line, unless an earlier member lists it too.
func (p *program) addItem(member int, line int32) {
	d := &p.drafts[member].decisions[line]
	start := len(p.places)
	for m, s := range p.drafts {
		at := line
		// Members mostly list the same items in the same order, which spares the look-up.
		if m != member && (int(at) >= len(s.decisions) || s.decisions[at].Key != d.Key) {
			var listed bool
			if at, listed = s.index[d.Key]; !listed {
				at = absent
			}
		}
		if at != absent && m < member {
			p.places = p.places[:start]
			return
		}
		p.places = append(p.places, at)
	}
}

func (p *program) items() int { return len(p.places) / len(p.drafts) }

func (p *program) placesOf(item int) []int32 { return p.places[item*len(p.drafts):][:len(p.drafts)] }

// solve writes the best choice on the drafts, in place of any earlier one.
func (p *program) solve() {
	problem := knapsack.New(p.limits()...)
	problem.Grow(p.items())
	p.options = slices.Grow(p.options[:0], p.items())
	for item := range p.items() {
		p.consider(item)
		problem.AddItem(p.size)
		p.addOptions(problem)
	}
	solution := problem.Solve(tolerance)
	for item, label := range solution.Choices {
		if label != knapsack.None {
			p.apply(item, p.options[label])
		}
	}
	for _, s := range p.drafts {
		s.value, s.bound = solution.Value, solution.Bound
	}
}

func (p *program) apply(item int, chosen option) {
	for m, at := range p.placesOf(item) {
		if s := p.drafts[m]; chosen.homes.has(m) {
			s.promise(at, p.variant(m, s.sponsors(at), chosen.variant), Chosen)
		} else if at != absent {
			s.decisions[at].Reason = AtNeighbour
		}
	}
}

// limits returns the rows: the stores first, by member, and then the budgets.
func (p *program) limits() []int64 {
	var limits []int64
	for _, s := range p.drafts {
		limits = append(limits, s.request.Capacity)
	}
	p.budgetRows = make([][]int32, len(p.drafts))
	for m, s := range p.drafts {
		for order := range s.accounts {
			a, row := &s.accounts[order], int32(absent)
			if a.used = 0; !a.closed && a.limit < min(a.listed, s.request.Capacity) {
				row, limits = int32(len(limits)), append(limits, a.limit)
			}
			p.budgetRows[m] = append(p.budgetRows[m], row)
		}
	}
	return limits
}

// consider takes an item in hand and resets its decisions.
func (p *program) consider(item int) {
	p.size, p.holders, p.keepers, p.homes = 0, 0, 0, p.homes[:0]
	for m, at := range p.placesOf(item) {
		if p.stakes[m] = (stake{at: at}); at == absent {
			continue
		}
		s := p.drafts[m]
		d, l := &s.decisions[at], &s.lines[at]
		// Members can differ on the room that an item takes, and a plan must fit them all.
		p.size = max(p.size, d.Size)
		p.stakes[m] = stake{at, d.Demand, s.worth(d.Key, d.Size, l.orders), s.sponsors(at)}
		d.Worth, d.Value, d.Rent = p.stakes[m].worth.local, 0, s.rent(d.Size, l.orders)
		if l.held {
			p.holders |= 1 << m
		}
		if l.pinned {
			p.keepers |= 1 << m
		}
		switch {
		case d.Size > s.request.Capacity:
			d.drop(TooLarge)
		case l.held || len(p.stakes[m].payers) > 0:
			d.drop(Unprofitable)
			p.homes = append(p.homes, m)
		case slices.ContainsFunc(l.orders, func(order int32) bool { return s.accounts[order].closed }):
			d.drop(BelowGas)
		case len(l.orders) > 0:
			d.drop(OverBudget)
		default:
			d.drop(Unprofitable)
		}
	}
	// The members that gain most from having the item at hand come first. Ties rotate with the item, so
	// that a large domain spreads content which nobody has asked for yet.
	n := len(p.drafts)
	slices.SortFunc(p.homes, func(a, b int) int {
		return cmp.Or(cmp.Compare(p.stakes[b].localGain(), p.stakes[a].localGain()), cmp.Compare((a+item)%n, (b+item)%n))
	})
}

func (k *stake) localGain() float64 { return k.demand.Later * (k.worth.local - k.worth.peer) }

func (p *program) addOptions(problem *knapsack.Problem) {
	var copies members
	for rank, m := range p.homes {
		// A promised item does not move: its old home must keep it too, so it would take its room twice.
		if p.keepers.has(m) || p.keepers == 0 && (rank < maxHomes || p.holders.has(m)) {
			for variant := range p.variants(m) {
				p.addOption(problem, option{1 << m, variant})
			}
		}
		// Further copies earn rent and spare the hop to a neighbour, which only Earnings counts. Their
		// number doubles from one option to the next.
		copies |= 1 << m
		if n := rank + 1; n > 1 && p.drafts[0].Objective == Earnings && (n&(n-1) == 0 || n == len(p.homes)) {
			p.addOption(problem, option{homes: copies})
		}
	}
}

// variants is the number of sets of orders under which a member may hold the item in hand.
func (p *program) variants(m int) int {
	tight := 0
	for _, order := range p.stakes[m].payers {
		if p.budgetRows[m][order] != absent {
			tight++
		}
	}
	if tight < 2 {
		return 1 + tight
	}
	return min(2+tight, maxVariants)
}

// variant 0 is all the payers, and variant 1 those whose budgets cannot bind. Each further variant adds
// one of the others to those.
func (p *program) variant(m int, payers []int32, variant int) []int32 {
	if variant == 0 {
		return payers
	}
	var orders []int32
	turn := 1
	for _, order := range payers {
		if p.budgetRows[m][order] == absent {
			orders = append(orders, order)
		} else if turn++; turn == variant {
			orders = append(orders, order)
		}
	}
	return orders
}

func (p *program) addOption(problem *knapsack.Problem, o option) {
	lead := bits.TrailingZeros64(uint64(o.homes))
	s := p.drafts[lead]
	over := s.span(s.lines[p.stakes[lead].at].orders)
	flow, requests, possible := p.stream(o, over)
	if !possible {
		return
	}
	d := &s.decisions[p.stakes[lead].at]
	canWait := p.holders == 0 && p.size > 0 && p.size <= s.reserveBytes() && s.canSpareRent(d)
	value, reason := flow.perSlot(over), Outbid
	if value <= 0 {
		reason = Unprofitable
	} else if canWait && !flow.beatsWaiting(over, requests) {
		reason = AwaitsMiss
	} else {
		problem.AddOption(len(p.options), value, p.rows...)
		p.options = append(p.options, o)
	}
	// A decision shows the figures of the best option that has the member as the only home.
	if o.homes == 1<<lead && (o.variant == 0 || value > d.Value) {
		d.Value, d.Fetch, d.Reason = value, flow.once, reason
	}
}

// stream returns what an option brings in and the requests that it would serve within the view, and
// sets its rows. An option is not possible if a member would have to fetch under no order.
func (p *program) stream(o option, over span) (flow stream, requests float64, possible bool) {
	p.rows = p.rows[:0]
	inDomain := p.holders != 0
	for m := range p.stakes {
		k, s := &p.stakes[m], p.drafts[m]
		perHit := k.worth.peer
		if o.homes.has(m) {
			perHit = k.worth.local
			orders := p.variant(m, k.payers, o.variant)
			p.rows = append(p.rows, int32(m))
			for _, order := range orders {
				if row := p.budgetRows[m][order]; row != absent {
					p.rows = append(p.rows, row)
				}
			}
			if s.Objective == Earnings {
				flow.steady += s.rent(p.size, orders) - s.decisions[k.at].Storage
			}
			switch {
			case p.holders.has(m):
			case len(orders) == 0:
				return flow, 0, false
			case inDomain:
				flow.once += p.tariffs[m].peer * float64(p.size)
			default:
				flow.once += p.tariffs[m].origin * float64(p.size)
			}
			inDomain = true
		}
		flow.next += perHit * k.demand.Next
		flow.later += perHit * k.demand.Later
		requests += k.demand.Next + (over.view-1)*k.demand.Later
	}
	return flow, requests, true
}

// pool restates each decision's figures for the misses of the slot. An item that no neighbour holds
// would serve the whole domain, and one that a neighbour does hold would only spare the hop.
func (p *program) pool() {
	for item := range p.items() {
		var total forecast.Demand
		var holders members
		for m, at := range p.placesOf(item) {
			if at == absent {
				continue
			}
			d := &p.drafts[m].decisions[at]
			total = forecast.Demand{Next: total.Next + d.Demand.Next, Later: total.Later + d.Demand.Later}
			if d.Held {
				holders |= 1 << m
			}
		}
		// The first holder answers for the members that have no copy.
		first := bits.TrailingZeros64(uint64(holders))
		for m, at := range p.placesOf(item) {
			if at == absent {
				continue
			}
			s := p.drafts[m]
			if d := &s.decisions[at]; holders != 0 && m != first {
				d.Worth = max(0, d.Worth-s.worth(d.Key, d.Size, s.lines[at].orders).peer)
			} else if d.Demand = total; d.Reason == AtNeighbour {
				// The neighbour was to fetch it, and has put that off.
				d.Reason = AwaitsMiss
			}
		}
	}
}
