package chain

import (
	"context"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/edgepact/edgepact/internal/system/journal"
)

// intentLifetime is how long a mined intent is remembered.
const intentLifetime = 7 * 24 * time.Hour

// Intent is why a transaction was made. It is stored in the same write as the transaction, so
// whoever finds none knows that nothing was sent.
type Intent struct {
	// Key finds the intent. Request and Order are the caller's to fill.
	Key     common.Hash `json:"key"`
	Request common.Hash `json:"request"`
	Order   common.Hash `json:"order"`

	// MinedAt is zero while the transaction is pending. Block is zero if it did not succeed.
	MinedAt time.Time `json:"mined_at,omitzero"`
	Block   uint64    `json:"block,omitempty"`
}

func (i *Intent) conclude(receipt *types.Receipt, now time.Time) {
	if i.MinedAt, i.Block = now, 0; receipt != nil && receipt.Status == types.ReceiptStatusSuccessful {
		i.Block = receipt.BlockNumber.Uint64()
	}
}

// Intent returns what became of the call that had a key, after waiting for it as long as ctx
// lasts and the chain answers. The sender must have a journal.
func (s *Sender) Intent(ctx context.Context, key common.Hash) (intent Intent, found bool, err error) {
	if intent, found, err = s.outbox.intents.Get(key[:]); !found || err != nil || !intent.MinedAt.IsZero() {
		return intent, found, err
	}
	// If this fails, the intent still says that it is pending.
	if _, release, err := s.begin(ctx); err == nil {
		release()
	}
	return s.outbox.intents.Get(key[:])
}

// ForgetIntents removes those that were mined more than a week ago.
func (s *Sender) ForgetIntents() error {
	intents, err := s.outbox.intents.List(nil)
	if err != nil {
		return err
	}
	var expired []journal.Change
	for _, intent := range intents {
		if !intent.MinedAt.IsZero() && s.Clock.Since(intent.MinedAt) > intentLifetime {
			expired = append(expired, s.outbox.intents.Delete(intent.Key[:]))
		}
	}
	return s.Journal.Write(expired...)
}
