package placement

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/edgepact/edgepact/internal/placement/forecast"
)

const gb = 1_000_000_000

var objectives = []Objective{Earnings, Hits, Bytes}

func planner(t testing.TB, policy Policy, objective Objective) *Planner {
	config := DefaultConfig()
	config.Policy, config.Objective = policy, objective
	p, err := NewPlanner(config)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func mustPlan(t testing.TB, p *Planner, request Request) *Plan {
	t.Helper()
	plan, err := p.Plan(request)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

// item is a candidate of order "o", in gigabytes, with its requests for each slot.
type item struct {
	key          string
	size, demand float64
	held, pinned bool
}

func outlook(capacity float64, order Order, items ...item) Outlook {
	order.ID = "o"
	if order.RentBudget == 0 {
		order.RentBudget = Unlimited
	}
	o := Outlook{Request: Request{Capacity: int64(capacity * gb), Orders: []Order{order}}, Experience: Experience{View: 100}}
	for _, i := range items {
		o.Candidates = append(o.Candidates, Candidate{i.key, int64(i.size * gb), "o", i.held, i.pinned})
		o.Demand = append(o.Demand, forecast.Demand{Next: i.demand, Later: i.demand})
	}
	return o
}

// expect checks each member's reasons, given as "key:reason ...".
func expect(t *testing.T, objective Objective, members []Outlook, want ...string) []*Plan {
	t.Helper()
	config := DefaultConfig()
	config.Objective, config.Reserve = objective, 0
	plans, err := Decide(config, members...)
	if err != nil {
		t.Fatal(err)
	}
	for m, plan := range plans {
		var got []string
		for _, d := range plan.Decisions {
			got = append(got, d.Key+":"+string(d.Reason))
		}
		if got := strings.Join(got, " "); got != want[m] {
			t.Errorf("member %d: got %s, want %s", m+1, got, want[m])
		}
	}
	return plans
}

func TestObjectivesChooseDifferently(t *testing.T) {
	o := outlook(2, Order{}, item{"big", 2, 3, true, false}, item{"a", 1, 2, true, false}, item{"b", 1, 2, true, false}, item{"huge", 3, 99, false, false})
	expect(t, Hits, []Outlook{o}, "big:outbid a:chosen b:chosen huge:too_large")
	expect(t, Bytes, []Outlook{o}, "big:chosen a:outbid b:outbid huge:too_large")
}

func TestChurnHasAPrice(t *testing.T) {
	o := outlook(1, Order{}, item{"held", 1, 1, true, false}, item{"rival", 1, 1.005, false, false})
	o.Site.BackhaulPerGB = 1
	expect(t, Earnings, []Outlook{o}, "held:chosen rival:outbid")
	o.Demand[1] = forecast.Demand{Next: 1.1, Later: 1.1}
	expect(t, Earnings, []Outlook{o}, "held:outbid rival:chosen")
}

func TestWorthOfAHit(t *testing.T) {
	order := Order{PaysDeliveries: true, PricePerGB: 2, PricePerRequest: 3, Bonus: 10, Penalty: 30, Deadline: 5 * time.Second}
	site := Site{BackhaulPerGB: 1, DelayPerSecond: 0.5, Origin: Link{gb / 4, 2 * time.Second}, Terminals: []Terminal{
		{Link: Link{BytesPerSecond: gb}, Weight: 1, Preference: map[string]float64{"slow's": 0}},
		{Link: Link{BytesPerSecond: gb / 10}, Weight: 3},
	}}
	// A hit saves backhaul 1 and six seconds, and earns 5. Only the fast terminal is then on time.
	for key, want := range map[string]float64{"any": 9 + 40.0/4, "slow's": 9} {
		if got := site.worth(Earnings, &order, key, gb).local; math.Abs(got-want) > 1e-9 {
			t.Errorf("%s: worth %v, want %v", key, got, want)
		}
	}
	site.Terminals[1].Deadline = 12 * time.Second
	if got := site.worth(Earnings, &order, "any", gb).local; math.Abs(got-49) > 1e-9 {
		t.Errorf("with a deadline of its own: worth %v, want 49", got)
	}
	order.PaysDeliveries = false
	if got := site.worth(Earnings, &order, "any", gb).local; math.Abs(got-4) > 1e-9 {
		t.Errorf("public: worth %v, want 4", got)
	}
}

func TestNewContentIsPlacedWhenRentCoversItsCost(t *testing.T) {
	for _, policy := range []Policy{Utility, NUDPC, Partial, Greedy, Random} {
		for _, objective := range objectives {
			request := outlook(3, Order{RentPerGB: 2, SlotsLeft: 10}, item{key: "a", size: 1}, item{key: "empty"}, item{key: "b", size: 2}).Request
			request.Site = Site{StoragePerGB: 1, BackhaulPerGB: 5, GasPerHolding: 1}
			if got := mustPlan(t, planner(t, policy, objective), request).Holdings()["o"]; len(got) != 3 {
				t.Errorf("%s for %s promises %v", policy, objective, got)
			}
			request.Orders[0].SlotsLeft = 4
			if got := mustPlan(t, planner(t, Utility, objective), request).Holdings()["o"]; slices.Contains(got, "a") {
				t.Errorf("for %s, an order too short to repay the fetch gets %v", objective, got)
			}
		}
	}
}

func TestAnOrderMustEarnItsGas(t *testing.T) {
	o := outlook(5, Order{RentPerGB: 1}, item{key: "a", size: 1}, item{key: "b", size: 1})
	o.Site.GasPerHolding = 1.5
	expect(t, Earnings, []Outlook{o}, "a:chosen b:chosen")
	o.Site.GasPerHolding = 2.5
	expect(t, Earnings, []Outlook{o}, "a:below_gas b:below_gas")
}

func TestBudgetsAndSharedItems(t *testing.T) {
	o := outlook(2, Order{RentPerGB: 5, RentBudget: 5}, item{key: "only", size: 1}, item{key: "both", size: 1}, item{key: "both", size: 1}, item{key: "late", size: 1})
	o.Orders = append(o.Orders, Order{ID: "p", RentPerGB: 1, RentBudget: Unlimited})
	o.Candidates[2].Order = "p"
	o.Site.BackhaulPerGB, o.Demand[0] = 0.1, forecast.Demand{Next: 1, Later: 1}
	plan := expect(t, Earnings, []Outlook{o}, "only:chosen both:chosen late:over_budget")[0]
	if want := (map[string][]string{"o": {"only"}, "p": {"both"}}); !reflect.DeepEqual(plan.Holdings(), want) {
		t.Errorf("holdings %v, want %v", plan.Holdings(), want)
	}
	o.Orders[0].RentBudget = 10
	if d := expect(t, Earnings, []Outlook{o}, "only:chosen both:chosen late:over_budget")[0].Decisions[1]; len(d.Orders) != 2 || d.Rent != 6 {
		t.Errorf("an item of two orders is promised under %v for %v", d.Orders, d.Rent)
	}
}

func TestAPinnedItemGivesWayOnceItIsSettled(t *testing.T) {
	o := outlook(1, Order{RentPerGB: 1}, item{"old", 1, 1, true, true}, item{"new", 1, 5, false, false})
	if plan := expect(t, Hits, []Outlook{o}, "old:pinned new:deferred")[0]; len(plan.Holdings()) != 0 {
		t.Errorf("promising %v would pin it again", plan.Holdings())
	}
	o.Candidates[0].Pinned = false
	expect(t, Hits, []Outlook{o}, "old:outbid new:chosen")
}

func TestADomainSharesWhatItHolds(t *testing.T) {
	east := outlook(1, Order{}, item{key: "a", size: 1, demand: 9}, item{key: "b", size: 1, demand: 2}, item{key: "c", size: 1, demand: 3})
	west := outlook(1, Order{}, item{key: "b", size: 1, demand: 5}, item{key: "a", size: 1, demand: 6})
	expect(t, Hits, []Outlook{east, west}, "a:chosen b:at_neighbour c:outbid", "b:chosen a:at_neighbour")
	// Where the hop costs as much as the provider does, sharing gains nothing.
	east.Site, west.Site = Site{BackhaulPerGB: 1, PeerPerGB: 1}, Site{BackhaulPerGB: 1, PeerPerGB: 1}
	expect(t, Earnings, []Outlook{east, west}, "a:chosen b:outbid c:outbid", "b:outbid a:chosen")
}

func TestMissesUseOnlyUnpromisedSpace(t *testing.T) {
	p := planner(t, Utility, Hits)
	p.Observe(0, Own, map[string]uint64{"hot": 50, "cool": 1})
	request := outlook(2, Order{}, item{key: "hot", size: 1, held: true}, item{key: "cool", size: 1, held: true}, item{key: "new", size: 1}).Request
	request.Slot = 1
	if got := mustPlan(t, p, request).Holdings()["o"]; !slices.Equal(got, []string{"hot"}) {
		t.Fatalf("promised %v", got)
	}
	if admit, evict := p.Miss(request.Candidates[2]); !admit || !slices.Equal(evict, []string{"cool"}) {
		t.Errorf("admit %v, evict %v", admit, evict)
	}
	for key, want := range map[string]Reason{"hot": Chosen, "cool": Evicted, "new": Admitted} {
		if d, _ := p.Explain(key); d.Reason != want || d.Reason.Describe() == "" {
			t.Errorf("%s is explained as %s, want %s", key, d.Reason, want)
		}
	}
	if admit, _ := p.Miss(Candidate{Key: "wide", Size: 2 * gb}); admit {
		t.Error("an item was admitted into promised space")
	}
	p.Forget("new")
	if admit, evict := p.Miss(request.Candidates[1]); !admit || len(evict) > 0 {
		t.Errorf("after Forget: admit %v, evict %v", admit, evict)
	}
}

// market draws a request over 60 items and three orders, given what the edge holds.
func market(r *rand.Rand, slot, capacity int64, held map[string]int64) Request {
	request := Request{Slot: slot, Capacity: capacity, Site: Site{StoragePerGB: r.Float64(), BackhaulPerGB: 3 * r.Float64(), GasPerHolding: r.Float64()}}
	for _, id := range []string{"o", "p", "q"} {
		request.Orders = append(request.Orders, Order{ID: id, RentPerGB: r.Float64(), RentBudget: 9 * r.Float64(), PaysDeliveries: true, PricePerRequest: r.Float64()})
	}
	for i := range 60 {
		_, isHeld := held[strconv.Itoa(i)]
		for _, order := range request.Orders[i%3 : min(3, i%3+1+i%4)] {
			request.Candidates = append(request.Candidates, Candidate{strconv.Itoa(i), int64(i%7) * gb / 3, order.ID, isHeld, isHeld && r.IntN(5) == 0})
		}
	}
	return request
}

func TestNoPolicyPassesTheCapacityOrABudget(t *testing.T) {
	for _, policy := range Policies() {
		for seed := range uint64(12) {
			r := rand.New(rand.NewPCG(seed, 1))
			planners := make([]*Planner, 1+seed%2*2)
			stores := make([]map[string]int64, len(planners))
			for m := range planners {
				planners[m] = planner(t, policy, objectives[seed%3])
			}
			capacity := r.Int64N(25 * gb)
			for slot := range int64(8) {
				outlooks := make([]Outlook, len(planners))
				for m, p := range planners {
					outlooks[m] = p.Outlook(market(r, slot, capacity, stores[m]))
				}
				plans, err := Decide(planners[0].config, outlooks...)
				if err != nil {
					t.Fatal(err)
				}
				for m, p := range planners {
					if stores[m], err = liveSlot(r, p, outlooks[m].Request, plans[m]); err != nil {
						t.Fatalf("%s, seed %d, slot %d: %v", policy, seed, slot, err)
					}
				}
			}
		}
	}
}

// liveSlot follows a plan through a slot of requests, checks every rule, and returns the store.
func liveSlot(r *rand.Rand, p *Planner, request Request, plan *Plan) (map[string]int64, error) {
	if err := p.Follow(request, plan); err != nil {
		return nil, err
	}
	store, fixed, rent := map[string]int64{}, map[string]bool{}, map[string]float64{}
	for _, d := range plan.Decisions {
		if d.Held {
			store[d.Key], fixed[d.Key] = d.Bytes, len(d.Orders) > 0
		}
		for _, order := range d.Orders {
			rent[order] += gigabytes(d.Size)
		}
	}
	for _, order := range request.Orders {
		if rent[order.ID]*order.RentPerGB > order.RentBudget+1e-9 {
			return nil, fmt.Errorf("order %s is over its budget", order.ID)
		}
	}
	for _, c := range request.Candidates {
		fixed[c.Key] = fixed[c.Key] || c.Pinned
	}
	counts := map[string]uint64{}
	for range 80 {
		c := request.Candidates[r.IntN(1+r.IntN(len(request.Candidates)))]
		counts[c.Key]++
		if _, held := store[c.Key]; held {
			p.Hit(c.Key)
		} else {
			admit, evict := p.Miss(c)
			for _, key := range evict {
				delete(store, key)
			}
			if admit {
				store[c.Key] = c.Size
			}
		}
		var used int64
		for _, size := range store {
			used += size
		}
		if used > request.Capacity {
			return nil, fmt.Errorf("%d bytes are in a store of %d", used, request.Capacity)
		}
	}
	for _, c := range request.Candidates {
		_, held := store[c.Key]
		if d, _ := p.Explain(c.Key); d.Held != held || fixed[c.Key] && !held || strings.HasPrefix(d.Reason.Describe(), "held") != held {
			return nil, fmt.Errorf("item %s: held %v, promised or pinned %v, explained as %+v", c.Key, held, fixed[c.Key], d)
		}
	}
	p.Observe(request.Slot, Own, counts)
	return store, nil
}

func TestFollowRefusesAPlanThatTheEdgeCannotKeep(t *testing.T) {
	o := outlook(2, Order{RentPerGB: 1, RentBudget: 4}, item{"pin", 1, 1, true, true}, item{key: "a", size: 1, demand: 1}, item{key: "b", size: 1}, item{key: "c", size: 9})
	sent, err := json.Marshal(expect(t, Hits, []Outlook{o}, "pin:chosen a:chosen b:unprofitable c:too_large")[0])
	if err != nil {
		t.Fatal(err)
	}
	for want, spoil := range map[string]func(*Plan){
		"<nil>":          func(*Plan) {},
		"in a store of":  func(p *Plan) { p.Decisions[2].hold(Chosen, []string{"o"}) },
		"no budget":      func(p *Plan) { p.Decisions[3].hold(Chosen, []string{"o"}) },
		"does not list":  func(p *Plan) { p.Decisions[1].Orders = []string{"x"} },
		"under no order": func(p *Plan) { p.Decisions[1].Orders = nil },
		"pinned":         func(p *Plan) { p.Decisions[0].drop(Outbid) },
		"another key":    func(p *Plan) { p.Decisions[1].Key = "z" },
		"for slot 7":     func(p *Plan) { p.Slot = 7 },
	} {
		var plan Plan
		if err := json.Unmarshal(sent, &plan); err != nil {
			t.Fatal(err)
		}
		spoil(&plan)
		if err := planner(t, Utility, Hits).Follow(o.Request, &plan); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestBadRequestsNameTheCause(t *testing.T) {
	for want, spoil := range map[string]func(*Request){
		"capacity is -1":     func(r *Request) { r.Capacity = -1 },
		"order o: the rent":  func(r *Request) { r.Orders[0].RentPerGB = math.NaN() },
		"backhaul cost":      func(r *Request) { r.Site.BackhaulPerGB = -1 },
		"not among the":      func(r *Request) { r.Candidates[0].Order = "x" },
		"used twice":         func(r *Request) { r.Orders = append(r.Orders, r.Orders[0]) },
		"and with 5":         func(r *Request) { r.Candidates = append(r.Candidates, Candidate{Key: "a", Size: 5}) },
		`item "a": its size`: func(r *Request) { r.Candidates[0].Size = -5 },
	} {
		request := outlook(1, Order{}, item{key: "a", size: 1}).Request
		spoil(&request)
		if _, err := planner(t, Utility, Hits).Plan(request); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
	if _, err := NewPlanner(Config{Policy: "lfu"}); !strings.Contains(fmt.Sprint(err), "one of utility, nudpc") {
		t.Errorf("an unknown policy gives %v", err)
	}
}

func TestConcurrentUseKeepsTheHistory(t *testing.T) {
	p := planner(t, Utility, Earnings)
	var group sync.WaitGroup
	for worker := range 4 {
		group.Go(func() {
			r := rand.New(rand.NewPCG(uint64(worker), 2))
			for slot := range int64(10) {
				request := market(r, slot, 9*gb, nil)
				p.Observe(slot, strings.Repeat("x", worker), map[string]uint64{strconv.Itoa(worker): 1})
				p.Miss(request.Candidates[slot])
				p.Hit("1")
				_, planErr := p.Plan(request)
				p.Explain("1")
				p.Train()
				if _, err := p.Save(); err != nil || planErr != nil {
					t.Error(err, planErr)
				}
			}
		})
	}
	group.Wait()
	if known := p.Known(10); len(known) != 4 {
		t.Errorf("the history has %v", known)
	}
}

// catalogue is n items of four orders whose budgets bind, with a Zipf history and room for a third.
func catalogue(p *Planner, n int) Request {
	r := rand.New(rand.NewPCG(1, 3))
	request := Request{Slot: 1, Capacity: int64(n) * 10e6, Site: Site{StoragePerGB: 0.001, BackhaulPerGB: 0.02}}
	for i := range 4 {
		rent := 0.002 * float64(i+1)
		request.Orders = append(request.Orders, Order{
			ID: strconv.Itoa(i), RentPerGB: rent, RentBudget: rent * gigabytes(request.Capacity) * 0.27, PaysDeliveries: true, PricePerRequest: 0.0001,
		})
	}
	counts := map[string]uint64{}
	for i, rank := range r.Perm(n) {
		key := fmt.Sprintf("bafybeig%051d", i)
		counts[key] = uint64(math.Pow(float64(n)/float64(rank+1), 0.6))
		request.Candidates = append(request.Candidates, Candidate{Key: key, Size: 10e6 + r.Int64N(40e6), Order: strconv.Itoa(i % 4)})
	}
	p.Observe(0, Own, counts)
	p.Known(1)
	return request
}

func BenchmarkPlan(b *testing.B) {
	for _, n := range []int{100_000, 1_000_000} {
		b.Run(strconv.Itoa(n), func(b *testing.B) {
			p := planner(b, Utility, Earnings)
			request := catalogue(p, n)
			var plan *Plan
			for b.Loop() {
				plan = mustPlan(b, p, request)
			}
			b.ReportMetric(100*(1-plan.Value/plan.Bound), "%gap")
		})
	}
}

func BenchmarkMiss(b *testing.B) {
	p := planner(b, Utility, Hits)
	request := catalogue(p, 100_000)
	for i := range 30_000 {
		request.Candidates[i].Held = true
	}
	mustPlan(b, p, request)
	for i := 0; b.Loop(); i++ {
		p.Miss(request.Candidates[i%len(request.Candidates)])
	}
}
