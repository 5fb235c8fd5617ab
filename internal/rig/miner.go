package rig

import (
	"sync"
	"time"
)

// Miner makes the blocks of an anvil that was started with --no-mining. If anvil mines one by itself
// during a reorganisation, its chain can be left without a block of some number for good.
type Miner struct {
	chain *Chain
	mu    sync.Mutex
}

// MineEvery makes a block at that interval until the test ends.
func (c *Chain) MineEvery(interval time.Duration) *Miner {
	m, stop := &Miner{chain: c}, make(chan struct{})
	var mining sync.WaitGroup
	mining.Go(func() {
		for ticks := time.Tick(interval); ; {
			select {
			case <-stop:
				return
			case <-ticks:
			}
			m.mu.Lock()
			if err := c.call(nil, "evm_mine"); err != nil {
				c.t.Errorf("evm_mine: %v", err)
			}
			m.mu.Unlock()
		}
	})
	c.t.Cleanup(func() { close(stop); mining.Wait() })
	return m
}

// Reorganise replaces the last blocks with empty ones.
func (m *Miner) Reorganise(depth int) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.chain.Call(nil, "anvil_reorg", depth, []any{})
	// Anvil goes back to the time of the last block that it has kept.
	m.chain.Call(nil, "evm_setTime", time.Now().Unix())
}
