package placement

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
)

var rules = []Rule{Joint, Threshold}

// expectHeld checks the keys that each member of a domain holds for hits, given as "key key ...".
func expectHeld(t *testing.T, domain DomainConfig, members []Outlook, want ...string) []*Plan {
	t.Helper()
	config := DefaultConfig()
	config.Objective, config.Reserve = Hits, 0
	plans, err := domain.Decide(config, members...)
	if err != nil {
		t.Fatal(err)
	}
	for m, plan := range plans {
		var got []string
		for _, d := range plan.Decisions {
			if d.Held {
				got = append(got, d.Key)
			}
		}
		if got := strings.Join(got, " "); got != want[m] {
			t.Errorf("%+v, member %d: holds %q, want %q", domain, m+1, got, want[m])
		}
	}
	return plans
}

// wanting is a member with the given demand for items a, b, c and so on, of a gigabyte each.
func wanting(capacity float64, demands ...float64) Outlook {
	items := make([]item, len(demands))
	for i, demand := range demands {
		items[i] = item{key: string(rune('a' + i)), size: 1, demand: demand}
	}
	o := outlook(capacity, Order{}, items...)
	// With a price on storage, nothing is placed for its rent alone.
	o.Site.StoragePerGB = 1
	return o
}

func TestLocalAreasMayRepeatAnItemAndCooperativeOnesDoNot(t *testing.T) {
	members := []Outlook{wanting(2, 9, 5, 1, 1.5, 0.1), wanting(2, 8, 1, 4, 2, 0.1)}
	for _, rule := range rules {
		expectHeld(t, DomainConfig{Rule: rule}, members, "a b", "c d")
		plans := expectHeld(t, DomainConfig{Rule: rule, Local: 0.5}, members, "a b", "a c")
		if got := plans[1].Decisions[1].Reason; got != AtNeighbour {
			t.Errorf("%s: a neighbour's item is explained as %s", rule, got)
		}
	}
}

func TestALocalAreaServesOnlyItsOwnTerminals(t *testing.T) {
	members := []Outlook{wanting(2, 9, 8, 7, 6, 0), wanting(2, 0, 0, 0, 0, 1)}
	for _, rule := range rules {
		expectHeld(t, DomainConfig{Rule: rule, Local: 0.5}, members, "a b", "c e")
		expectHeld(t, DomainConfig{Rule: rule, Local: 1}, members, "a b", "e")
	}
}

func TestOnlyTheJointRuleAddsUpTheMembersDemand(t *testing.T) {
	members := []Outlook{wanting(1, 3, 0, 2), wanting(0, 0, 1, 2)}
	expectHeld(t, DomainConfig{Rule: Joint}, members, "c", "")
	expectHeld(t, DomainConfig{Rule: Threshold}, members, "a", "")
}

func TestItemsBelowTheThresholdAreLeftToMisses(t *testing.T) {
	member := wanting(2, 3, 2, 1.9)
	expectHeld(t, DomainConfig{Rule: Threshold, Popularity: 2}, []Outlook{member}, "a b")
	member.Candidates[1].Held = true
	member.Demand[1].Next = 0.001
	plan := expectHeld(t, DomainConfig{Rule: Threshold, Popularity: 2}, []Outlook{member}, "a b")[0]

	p := planner(t, Utility, Hits)
	if err := p.Follow(member.Request, plan); err != nil {
		t.Fatal(err)
	}
	if admit, evict := p.Miss(member.Candidates[2]); !admit || !slices.Equal(evict, []string{"b"}) {
		t.Errorf("admit %v, evict %v", admit, evict)
	}
}

func TestTheThresholdRuleMovesNothingThatCanStay(t *testing.T) {
	members := []Outlook{wanting(1, 5, 0), wanting(1, 0, 4)}
	expectHeld(t, DomainConfig{Rule: Threshold}, members, "a", "b")
	members[0].Candidates[1].Held, members[1].Candidates[0].Held = true, true
	expectHeld(t, DomainConfig{Rule: Threshold}, members, "b", "a")
}

func TestAnItemThatFitsNeitherAreaIsNotCalledLargerThanTheStore(t *testing.T) {
	member := outlook(4, Order{}, item{key: "a", size: 2, demand: 9}, item{key: "wide", size: 3, demand: 1})
	member.Site.StoragePerGB = 1
	for _, rule := range rules {
		if got := expectHeld(t, DomainConfig{Rule: rule, Local: 0.5}, []Outlook{member}, "a")[0].Decisions[1].Reason; got != Outbid {
			t.Errorf("%s: it is explained as %s", rule, got)
		}
	}
}

func TestNoRulePassesACapacityOrABudget(t *testing.T) {
	for seed := range uint64(120) {
		r := rand.New(rand.NewPCG(seed, 4))
		domain := DomainConfig{Rule: rules[seed%2], Local: []float64{0, 1, r.Float64(), r.Float64()}[seed/2%4], Popularity: r.Float64()}
		n := 1 + r.IntN(4)
		planners, stores, capacities := make([]*Planner, n), make([]map[string]int64, n), make([]int64, n)
		for m := range n {
			planners[m], capacities[m] = planner(t, Utility, objectives[seed%3]), r.Int64N(25*gb)
		}
		for slot := range int64(5) {
			outlooks := make([]Outlook, n)
			for m, p := range planners {
				outlooks[m] = p.Outlook(market(r, slot, capacities[m], stores[m]))
			}
			plans, err := domain.Decide(planners[0].config, outlooks...)
			if err != nil {
				t.Fatal(err)
			}
			if again, _ := domain.Decide(planners[0].config, outlooks...); !reflect.DeepEqual(plans, again) {
				t.Fatalf("%+v, seed %d, slot %d: the same outlooks gave another plan", domain, seed, slot)
			}
			for m, p := range planners {
				if stores[m], err = liveSlot(r, p, outlooks[m].Request, plans[m]); err != nil {
					t.Fatalf("%+v, seed %d, slot %d: %v", domain, seed, slot, err)
				}
			}
		}
	}
}

func TestOtherPoliciesIgnoreTheRule(t *testing.T) {
	config, members := DefaultConfig(), []Outlook{wanting(1, 2, 1), wanting(1, 2, 1)}
	config.Policy = Greedy
	want, err := Decide(config, members...)
	if err != nil {
		t.Fatal(err)
	}
	if got, err := (DomainConfig{Rule: Threshold, Local: 0.5}).Decide(config, members...); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestBadDomainsNameTheCause(t *testing.T) {
	sound, short := wanting(1, 1), wanting(1, 1)
	short.Demand = nil
	for _, c := range []struct {
		domain  DomainConfig
		members []Outlook
		want    string
	}{
		{DomainConfig{Rule: "THRESHOLD"}, []Outlook{sound}, "<nil>"},
		{DomainConfig{Rule: "vote"}, []Outlook{sound}, "joint or threshold"},
		{DomainConfig{Rule: Joint, Local: 1.5}, []Outlook{sound}, "from 0 to 1"},
		{DomainConfig{Rule: Threshold, Popularity: math.NaN()}, []Outlook{sound}, "at least 0"},
		{DomainConfig{Rule: Threshold}, []Outlook{sound, short}, "member 2: there are 1 candidates and 0 forecasts"},
		{DomainConfig{Rule: Threshold}, slices.Repeat([]Outlook{sound}, MaxMembers+1), "not 65"},
	} {
		_, err := c.domain.Decide(DefaultConfig(), c.members...)
		for _, err := range []error{err, c.domain.Check(c.members...)} {
			if !strings.Contains(fmt.Sprint(err), c.want) {
				t.Errorf("error %v, want %q", err, c.want)
			}
		}
	}
}

func TestAPromisedItemDoesNotMoveToANeighbour(t *testing.T) {
	// Were it free, a would move to make room for b, which only the first member lists.
	members := []Outlook{wanting(1, 9, 5), wanting(1, 9)}
	members[0].Candidates[0].Held = true
	expectHeld(t, DefaultDomainConfig(), members, "b", "a")
	members[0].Candidates[0].Pinned = true
	expectHeld(t, DefaultDomainConfig(), members, "a", "")
}
