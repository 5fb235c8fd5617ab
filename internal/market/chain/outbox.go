package chain

import (
	"encoding/binary"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/edgepact/edgepact/internal/system/journal"
)

// keepBlocks is how long a mined transaction is kept, to be sent again after a reorganisation.
const keepBlocks = 128

// entry is one nonce. Tx is the call's latest version that a node took, or else its first. Hashes
// lists every version that was sent, since any may be mined.
type entry struct {
	Name    string             `json:"name"`
	Tx      *types.Transaction `json:"tx"`
	Hashes  []common.Hash      `json:"hashes"`
	MinedBy uint64             `json:"mined_by,omitempty"`
	Intent  *Intent            `json:"intent,omitempty"`
	// Since is when it began to wait, and Refusal what a node last said against it.
	Since   time.Time `json:"since,omitzero"`
	Refusal string    `json:"refusal,omitempty"`
	// Cancelled says that Tx is an empty transaction in the call's place. It is not among Hashes.
	Cancelled bool `json:"cancelled,omitempty"`

	receipt *types.Receipt
	attempts
}

// outbox holds a key's transactions in nonce order, from before they are sent until they are deep in the chain.
type outbox struct {
	journal *journal.Journal
	table   journal.Table[*entry]
	intents journal.Table[Intent]
	from    common.Address
	entries []*entry
}

func openOutbox(j *journal.Journal, from common.Address) (o *outbox, err error) {
	o = &outbox{journal: j, from: from}
	if j != nil {
		o.table, o.intents = journal.NewTable[*entry](j, "transactions"), journal.NewTable[Intent](j, "intents")
		o.entries, err = o.table.List(from[:])
	}
	return o, err
}

func (o *outbox) key(e *entry) []byte {
	return binary.BigEndian.AppendUint64(o.from.Bytes(), e.Tx.Nonce())
}

func (o *outbox) nextNonce() uint64 {
	if len(o.entries) == 0 {
		return 0
	}
	return o.entries[len(o.entries)-1].Tx.Nonce() + 1
}

// firstPending returns the first entry that is not known to be mined, or nil.
func (o *outbox) firstPending() *entry {
	if i := slices.IndexFunc(o.entries, func(e *entry) bool { return e.MinedBy == 0 }); i >= 0 {
		return o.entries[i]
	}
	return nil
}

func (o *outbox) add(entries ...*entry) error {
	if err := o.save(entries...); err != nil {
		return err
	}
	o.entries = append(o.entries, entries...)
	return nil
}

func (o *outbox) save(entries ...*entry) error {
	return o.write(entries, func(e *entry) []journal.Change {
		changes := []journal.Change{o.table.Put(o.key(e), e)}
		if e.Intent != nil {
			changes = append(changes, o.intents.Put(e.Intent.Key[:], *e.Intent))
		}
		return changes
	})
}

func (o *outbox) prune(head uint64) error {
	deep := 0
	for deep < len(o.entries) && o.entries[deep].MinedBy != 0 && o.entries[deep].MinedBy+keepBlocks < head {
		deep++
	}
	if err := o.write(o.entries[:deep], func(e *entry) []journal.Change { return []journal.Change{o.table.Delete(o.key(e))} }); err != nil {
		return err
	}
	o.entries = slices.Delete(o.entries, 0, deep)
	return nil
}

func (o *outbox) write(entries []*entry, change func(*entry) []journal.Change) error {
	if o.journal == nil {
		return nil
	}
	var changes []journal.Change
	for _, e := range entries {
		changes = append(changes, change(e)...)
	}
	return o.journal.Write(changes...)
}
