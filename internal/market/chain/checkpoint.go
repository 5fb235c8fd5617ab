package chain

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/system/textfile"
)

const (
	checkpointVersion = 1
	// MaxCheckpointBytes is the largest checkpoint that is read.
	MaxCheckpointBytes = 256 << 20
)

// Checkpoint is a market's state at a final block, from which a party can follow a node that has
// pruned the blocks before. Whoever did not make it must check it against the contracts.
type Checkpoint struct {
	Version int           `json:"version"`
	Market  Deployment    `json:"market"`
	State   *ledger.State `json:"state"`
}

// LoadCheckpoint reads a file that "edgepact checkpoint" wrote for this market.
func (d Deployment) LoadCheckpoint(path string) (Checkpoint, error) {
	if info, err := os.Stat(path); err == nil && info.Size() > MaxCheckpointBytes {
		return Checkpoint{}, fmt.Errorf("the checkpoint %s has more than %d bytes", path, MaxCheckpointBytes)
	}
	data, err := os.ReadFile(path)
	if err == nil {
		data, err = textfile.Decode(data)
	}
	var c Checkpoint
	if err == nil {
		c, err = d.DecodeCheckpoint(data)
	}
	if err != nil {
		return c, fmt.Errorf("read the checkpoint %s: %w", path, err)
	}
	return c, nil
}

// DecodeCheckpoint refuses a newer format, another market's checkpoint, and records that are not what their ids say.
func (d Deployment) DecodeCheckpoint(data []byte) (c Checkpoint, _ error) {
	switch err := json.Unmarshal(data, &c); {
	case c.Version > checkpointVersion:
		return c, fmt.Errorf("it has format %d and this program reads format %d: use a newer edgepact", c.Version, checkpointVersion)
	case err != nil:
		return c, err
	case c.Version < 1 || c.State == nil:
		return c, errors.New(`it is not what "edgepact checkpoint" writes`)
	}
	if err := c.Market.Difference(d); err != nil {
		return c, fmt.Errorf("it is of a market with %w", err)
	}
	c.State = c.State.Clone()
	for id, pact := range c.State.Pacts {
		if int(pact.Kind) >= len(ledger.Order{}.Budgets) || pact.Hash() != id {
			return c, fmt.Errorf("its pact %s has been altered", id)
		}
	}
	for id, trade := range c.State.Trades {
		if trade.Hash() != id {
			return c, fmt.Errorf("its trade %s has been altered", id)
		}
	}
	return c, nil
}

// Checkpoint returns the follower's final state.
func (f *Follower) Checkpoint() (Checkpoint, error) {
	final := f.Snapshot().Final
	if final.Block.Number < f.deployment.Block {
		return Checkpoint{}, errors.New("no block of the market is final yet")
	}
	return Checkpoint{checkpointVersion, f.deployment, final}, nil
}

// StartFrom moves the follower to a checkpoint, and stores it.
func (f *Follower) StartFrom(c Checkpoint) error {
	f.syncing.Lock()
	defer f.syncing.Unlock()
	f.tracker.grounded = false
	if err := f.move(cursor{Final: c.State}, advance{Final: c.State.Block, Head: c.State.Block}); err != nil {
		return err
	}
	return f.store.saveWhole(f.cursor)
}
