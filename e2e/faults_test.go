package e2e

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
)

var (
	faultCount = flag.Int("faults", 16, "how many faults TestFaults injects")
	faultSeed  = flag.Uint64("seed", 1, "the seed of TestFaults")
)

func TestFaults(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m", "--block-time", "0.5")
	providerKubo, edgeKubo := rig.Kubo(t), rig.Kubo(t)
	providerRPC, edgeRPC := rig.NewProxy(t, providerKubo.URL), rig.NewProxy(t, edgeKubo.URL)
	depth := []string{"--confirmations", "8"}
	provider := m.addProvider(append(depth, "--ipfs-api", providerRPC.URL)...)
	// The second edge cannot hold everything, so it evicts, fetches and relays throughout.
	first, second := m.addEdge(append(depth, "--ipfs-api", edgeRPC.URL)...), m.addEdge(append(depth, "--capacity", "2MB")...)
	files := rig.Files{}
	for i := range byte(6) {
		files[fmt.Sprint(i)] = rig.Noise(i, 10_000<<(i+3))
	}
	content := provider.publish(files, "--wait")

	tr := m.newTraffic(3 * time.Second)
	ctx, stop := context.WithCancel(t.Context())
	var viewers sync.WaitGroup
	defer func() { stop(); viewers.Wait() }()
	var fetched, failed atomic.Int64
	for viewer := range uint64(3) {
		viewers.Go(func() {
			random := rand.New(rand.NewPCG(*faultSeed, viewer))
			for pace := time.Tick(150 * time.Millisecond); ctx.Err() == nil; <-pace {
				name := fmt.Sprint(random.IntN(len(files)))
				if _, err := tr.get(content.CID+"/"+name, files[name]); err == nil {
					fetched.Add(1)
				} else {
					failed.Add(1)
				}
			}
		})
	}

	random := rand.New(rand.NewPCG(*faultSeed, 99))
	kill := func(p *rig.Process) func() func() { return func() func() { p.Kill(); return p.Start } }
	cut := func(p *rig.Proxy) func() func() { return func() func() { p.Cut(); return p.Restore } }
	faults := []struct {
		name   string
		inject func() (mend func())
	}{
		{"kill the provider", kill(provider.Process)},
		{"kill an edge", kill(first.Process)},
		{"kill an edge with its Kubo", kill(second.Process)},
		{"kill a Kubo daemon", kill(edgeKubo.Process)},
		{"cut the chain", cut(m.rpc)},
		{"cut the provider's Kubo", cut(providerRPC)},
		{"cut an edge's Kubo", cut(edgeRPC)},
		{"reorganise", func() func() {
			m.anvil.Call(nil, "anvil_reorg", 1+random.IntN(5), []any{})
			return func() {}
		}},
	}

	// Each round has every fault once, in a new order, and each overlaps with the next.
	counts, mendLast, last := map[string]int{}, func() {}, -1
	var order []int
	for range *faultCount {
		if len(order) == 0 {
			order = random.Perm(len(faults))
		}
		next := order[0]
		if order = order[1:]; next == last {
			mendLast()
			mendLast = func() {}
		}
		counts[faults[next].name]++
		mend := faults[next].inject()
		<-time.After(time.Duration(random.IntN(700)) * time.Millisecond)
		mendLast()
		<-time.After(time.Duration(500+random.IntN(2000)) * time.Millisecond)
		mendLast, last = mend, next
	}
	mendLast()
	served := fetched.Load()
	rig.Eventually(t, func() error { return rig.Unless(fetched.Load() > served+5, "the market has not recovered") })
	stop()
	viewers.Wait()
	for _, n := range []*node{provider, first, second} {
		require.True(t, n.Running())
	}

	state := m.settle()
	receipts := tr.requirePaid(state, content.Order)
	t.Logf("faults: %v", counts)
	t.Logf("%d fetches succeeded and %d failed; %d acknowledged receipts and %d pacts were all paid, with no deposit lost",
		fetched.Load(), failed.Load(), receipts, len(state.Pacts))
}
