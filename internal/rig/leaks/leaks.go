// Package leaks fails a package's tests if they leave goroutines running.
package leaks

import "go.uber.org/goleak"

// foreign lists what an embedded Kubo node, certmagic and the test CA leave running. They give no way to stop it.
var foreign = []string{
	"github.com/caddyserver/certmagic.(*RingBufferRateLimiter).loop",
	"github.com/caddyserver/certmagic.keepLockfileFresh",
	"github.com/gammazero/chanqueue.(*ChanQueue[...]).bufferData",
	"github.com/ipfs/boxo/bootstrap.Bootstrap.func1",
	"github.com/ipfs/boxo/bootstrap.startSavePeersAsTemporaryBootstrapProc.func1",
	"github.com/ipfs/boxo/routing/providerquerymanager.(*ProviderQueryManager).run",
	"github.com/ipfs/boxo/routing/providerquerymanager.(*ProviderQueryManager).findProviderWorker",
	"github.com/letsencrypt/pebble/v2/va.VAImpl.processTasks",
	"github.com/libp2p/go-flow-metrics.(*sweeper).run",
	"github.com/syndtr/goleveldb/leveldb.(*DB).mpoolDrain",
}

// Main runs the tests from a TestMain. Goroutines that libraries started as they loaded do not count.
func Main(m goleak.TestingM) {
	options := []goleak.Option{goleak.IgnoreCurrent()}
	for _, function := range foreign {
		options = append(options, goleak.IgnoreAnyFunction(function))
	}
	goleak.VerifyTestMain(m, options...)
}
