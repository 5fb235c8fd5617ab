package orders

import (
	"bytes"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// Refusals is what the operator will neither hold nor serve.
type Refusals struct {
	// CIDs lists whole contents and single files.
	CIDs      []cid.Cid
	Providers []common.Address
	// MinPrice is the least fee for delivering a GB, and MinRent the least rent for a GB of public content for a slot.
	MinPrice, MinRent money.Amount
}

var drainingKey = []byte("draining")

// Refuses reports whether the operator has ruled out an order's provider or its content.
func (f *Followed) Refuses(o *Order) bool {
	return f.RefusesProvider(o.Provider) || o.Catalogue != nil && f.RefusesCID(o.Catalogue.Content)
}

// RefusesProvider reports whether the operator has ruled out a provider.
func (f *Followed) RefusesProvider(wallet common.Address) bool {
	return slices.Contains(f.refusals.Providers, wallet)
}

// RefusesCID goes by the hash, so that another spelling of a CID is refused too.
func (f *Followed) RefusesCID(id cid.Cid) bool {
	return slices.ContainsFunc(f.refusals.CIDs, func(refused cid.Cid) bool { return bytes.Equal(refused.Hash(), id.Hash()) })
}

// Refused is the answer to a request for something that the operator has ruled out.
func Refused(id cid.Cid) error {
	return problem.New(http.StatusGone, "content-refused", "this edge does not serve %s", id)
}

// Draining reports whether the edge takes no new work. It finishes the pacts that it has, and resigns.
func (f *Followed) Draining() bool { return f.draining.Load() }

// SetDraining lasts across restarts.
func (f *Followed) SetDraining(draining bool) error {
	change := f.journal.Bytes("flags").Delete(drainingKey)
	if draining {
		change = f.journal.Bytes("flags").Put(drainingKey, []byte{1})
	}
	if err := f.journal.Write(change); err != nil {
		return err
	}
	f.draining.Store(draining)
	return nil
}

func (f *Followed) loadDraining() error {
	return f.journal.Bytes("flags").View(drainingKey, func(value []byte) { f.draining.Store(value != nil) })
}
