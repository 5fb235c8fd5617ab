package e2e

import (
	"context"
	"errors"
	"maps"
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/edgepact/edgepact/internal/rig"
)

// audience is honest terminals that fetch files at random all the time.
type audience struct {
	// Fetched and failed count all fetches, and fetchedInCalm those that began while no fault was at work.
	fetched, failed, fetchedInCalm atomic.Int64
	stop                           func()

	calm atomic.Bool
	// calmFetches is held for reading by each fetch that began in a calm.
	calmFetches sync.RWMutex
}

// watch starts an audience. A fetch that begins in a calm must succeed.
func (tr *traffic) watch(cid string, files rig.Files) *audience {
	ctx, cancel := context.WithCancel(tr.m.t.Context())
	var viewers sync.WaitGroup
	a, names := &audience{stop: func() { cancel(); viewers.Wait() }}, slices.Sorted(maps.Keys(files))
	tr.m.t.Cleanup(a.stop)
	for viewer := range uint64(6) {
		viewers.Go(func() {
			random := rand.New(rand.NewPCG(*faultSeed, viewer))
			for pace := time.Tick(400 * time.Millisecond); ctx.Err() == nil; <-pace {
				name := pick(random, names)
				a.fetch(tr, cid+"/"+name, files[name])
			}
		})
	}
	return a
}

func (a *audience) fetch(tr *traffic, ref string, want []byte) {
	calm := a.calm.Load() && a.calmFetches.TryRLock()
	if calm {
		defer a.calmFetches.RUnlock()
	}
	switch _, err := tr.get(ref, want); {
	case err == nil || errors.Is(err, errUnacknowledged):
		if a.fetched.Add(1); calm {
			a.fetchedInCalm.Add(1)
		}
	case calm:
		tr.m.t.Errorf("a fetch failed while no fault was at work: %v", err)
	default:
		a.failed.Add(1)
	}
}

// inCalm returns once wait has, and the fetches that began meanwhile have ended.
func (a *audience) inCalm(wait func()) {
	a.calm.Store(true)
	wait()
	a.calmFetches.Lock()
	defer a.calmFetches.Unlock()
	a.calm.Store(false)
}
