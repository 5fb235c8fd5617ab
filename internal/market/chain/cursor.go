package chain

import (
	"encoding/binary"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/journal"
)

const (
	// saveEvery spaces out the saves of a cursor that has only passed blocks without events.
	saveEvery = 10 * time.Second
	// rewriteAfter is how many logs are stored after a cursor before it is written whole again.
	rewriteAfter = 2000
)

var cursorKey = []byte("cursor")

// cursor is a Snapshot in the form that is stored, and that a reorganisation is undone from.
type cursor struct {
	Final *ledger.State `json:"final"`
	Head  ledger.Block  `json:"head"`
	Tail  []types.Log   `json:"tail"` // the logs after Final, up to Head
}

// advance takes a cursor to later blocks. Logs has all those after the cursor's head.
type advance struct {
	Final ledger.Block `json:"final"`
	Head  ledger.Block `json:"head"`
	Logs  []types.Log  `json:"logs"`
}

// cursorStore keeps a cursor in a journal, if there is one: whole now and then, and in between as
// the advances since. Their keys begin with the hash of the whole cursor's head.
type cursorStore struct {
	journal *journal.Journal
	clock   clock.Clock

	base    common.Hash // zero if the next save must be whole
	logs    int         // how many are stored after the base
	savedAt time.Time
}

func (s *cursorStore) cursors() journal.Table[cursor] {
	return journal.NewTable[cursor](s.journal, "chain")
}

func (s *cursorStore) advances() journal.Table[advance] {
	return journal.NewTable[advance](s.journal, "chain_advances")
}

// load returns the whole cursor, or else origin, and the sum of the advances since, if there are any.
func (s *cursorStore) load(origin cursor) (start cursor, later *advance, _ error) {
	if s.journal == nil {
		return origin, nil, nil
	}
	start, found, err := s.cursors().Get(cursorKey)
	if err != nil || !found {
		return origin, nil, err
	}
	// A cursor that an earlier release wrote lacks the maps that were added since.
	s.base, start.Final = start.Head.Hash, start.Final.Clone()
	steps, err := s.advances().List(s.base[:])
	if err != nil || len(steps) == 0 {
		return start, nil, err
	}
	later = new(advance)
	for _, step := range steps {
		*later = advance{step.Final, step.Head, append(later.Logs, step.Logs...)}
	}
	s.logs = len(later.Logs)
	return start, later, nil
}

// ForgetCursor is the change to a journal that has its follower read the chain again from the start.
func ForgetCursor(j *journal.Journal) journal.Change {
	return (&cursorStore{journal: j}).cursors().Delete(nil)
}

// invalidate says that the cursor no longer follows from the stored one.
func (s *cursorStore) invalidate() { s.base = common.Hash{} }

// save stores a cursor that has gained the fresh logs since the last call.
func (s *cursorStore) save(c cursor, fresh []types.Log) error {
	switch {
	case s.journal == nil:
		return nil
	case s.base == common.Hash{} || s.logs+len(fresh) > rewriteAfter:
		return s.saveWhole(c)
	case len(fresh) == 0 && s.clock.Since(s.savedAt) < saveEvery:
		return nil
	}
	// An advance without logs is overwritten by the next one, which has the same key.
	key := binary.BigEndian.AppendUint32(s.base.Bytes(), uint32(s.logs))
	if err := s.journal.Write(s.advances().Put(key, advance{c.Final.Block, c.Head, fresh})); err != nil {
		s.invalidate()
		return err
	}
	s.logs, s.savedAt = s.logs+len(fresh), s.clock.Now()
	return nil
}

func (s *cursorStore) saveWhole(c cursor) error {
	if s.journal == nil {
		return nil
	}
	s.invalidate()
	if err := s.journal.Write(s.cursors().Put(cursorKey, c), s.advances().Delete(nil)); err != nil {
		return err
	}
	s.base, s.logs, s.savedAt = c.Head.Hash, 0, s.clock.Now()
	return nil
}
