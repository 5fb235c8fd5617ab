package edge

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/envelope"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/services/edge/internal/access"
	"github.com/edgepact/edgepact/services/edge/internal/admin"
	"github.com/edgepact/edgepact/services/edge/internal/cache"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
	"github.com/edgepact/edgepact/services/edge/internal/gateway"
	"github.com/edgepact/edgepact/services/edge/internal/leases"
	"github.com/edgepact/edgepact/services/edge/internal/links"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
	"github.com/edgepact/edgepact/services/edge/internal/refusals"
	"github.com/edgepact/edgepact/services/edge/internal/reports"
	"github.com/edgepact/edgepact/services/edge/internal/trade"
)

// A slot's start brings a new holding, two approvals and a report, a tick or two apart. Waiting
// gatheringTicks puts them in one transaction, which saves much of their gas.
const gatheringTicks = 5

// edge is the components of one edge. Each owns its state, and has only what its constructor was given.
type edge struct {
	service *service.Service
	config  Config
	key     envelope.Key

	store     *store.Store
	planner   *placement.Planner
	balance   *funds.Wallet
	unsettled *funds.Unsettled
	gas       *funds.Gas
	orders    *orders.Followed
	meter     *meter.Meter
	traffic   *meter.Traffic

	book      *pacts.Book
	risk      *pacts.Risk
	settler   *pacts.Settler
	providers *leases.Providers
	leases    *leases.Leases

	reports   *reports.Own
	directory *reports.Directory
	committee *reports.Committee

	buyer     *trade.Buyer
	seller    *trade.Seller
	consensus *trade.Consensus

	cache    *cache.Cache
	planning *cache.Planning
	links    *links.Links
	beacon   *links.Beacon
	gateway  *gateway.Gateway
	admin    *admin.API
}

// assemble builds the components, each from those before it.
func assemble(s *service.Service, cfg Config, planning placement.Config) (e *edge, err error) {
	e = &edge{service: s, config: cfg}
	if e.planner, err = placement.NewPlanner(planning); err != nil {
		return nil, err
	}
	for _, open := range []func() error{e.openPacts, e.openCooperation, func() error { return e.openServing(planning) }} {
		if err := open(); err != nil {
			return nil, err
		}
	}
	return e, nil
}

func (e *edge) openPacts() (err error) {
	s, cfg := e.service, e.config
	blockTimeout := min(max(s.Market.Length(), 5*time.Second), 30*time.Second)
	if e.store, err = store.Open(s.Journal, s.IPFS, cfg.Capacity, blockTimeout, s.Market.Clock); err != nil {
		return err
	}
	e.store.KeepInMemory(int64(*cfg.MemoryCache))
	if e.orders, err = orders.Open(s.Market, s.Journal, e.store, s.Peers, orders.Refusals{CIDs: cfg.RefuseCIDs, Providers: cfg.RefuseProviders,
		MinPrice: *cfg.MinPrice, MinRent: *cfg.MinRent}, s.Log); err != nil {
		return err
	}
	e.balance, e.unsettled = funds.NewWallet(s.Market, s.Signer.Wallet, s.Signer.Agent), funds.NewUnsettled(cfg.MaxUnsettled, s.Market.Unit())
	e.gas, e.traffic = funds.NewGas(s.Market, s.Chain, s.Signer.Agent, cfg.GasCost), meter.NewTraffic(s.Metrics)
	if e.meter, err = meter.Open(s.Market.SigningDomain(), s.Market.Clock, s.Journal, e.unsettled); err != nil {
		return err
	}
	keys := pacts.Keys{Current: s.Signer, PreviousLost: cfg.PreviousKeyLost}
	if cfg.PreviousKey != nil {
		keys.Previous = new(protocol.NewSigner(s.Market.SigningDomain(), cfg.PreviousKey, s.Signer.Wallet))
	}
	e.providers = leases.NewProviders(s.Market, s.Peers, e.orders, !cfg.NoLeases)
	if e.book, err = pacts.OpenBook(s.Market, keys, s.Journal, e.orders, e.store, e.meter, e.unsettled, e.gas, e.providers); err != nil {
		return err
	}
	e.balance.Track(e.book.PendingDeposits)
	e.risk = pacts.NewRisk(e.book, e.orders, e.balance, cfg.MaxDeposit)
	e.settler = pacts.NewSettler(e.book, e.traffic, s.Peers, s.Chain, s.Log)
	e.leases, err = leases.Open(leases.Parts{Market: s.Market, Keys: keys, Journal: s.Journal, Peers: s.Peers, Chain: s.Chain, Transact: s.Transact,
		Orders: e.orders, Book: e.book, Providers: e.providers, Gas: e.gas, Unsettled: e.unsettled})
	return err
}

func (e *edge) openCooperation() (err error) {
	s, cfg := e.service, e.config
	if e.key, err = envelope.Derive(cfg.Key); err != nil {
		return err
	}
	offChain := s.Market.HasLeases() && !cfg.NoLeases
	if e.reports, err = reports.OpenOwn(s.Market, s.Signer, s.Journal, s.IPFS, e.store, e.orders, e.book, s.Peers, offChain); err != nil {
		return err
	}
	e.directory = reports.NewDirectory(s.Market, s.Signer.Wallet, s.Peers, e.store, e.orders, e.planner, s.Log)
	e.committee = reports.NewCommittee(s.Market, s.Signer, s.Transact, s.Peers, e.store, e.orders, e.balance, e.book, cfg.Stake, s.Log)
	limits := trade.Limits{MaxPrice: cfg.MaxPeerPrice, MaxTrade: cfg.MaxTrade, BackhaulCost: cfg.BackhaulCost, Standing: offChain}
	if e.buyer, err = trade.OpenBuyer(s.Market, s.Signer, s.Journal, s.Peers, e.orders, e.book, e.balance, e.directory, e.key, limits, s.Log); err != nil {
		return err
	}
	e.balance.Track(e.buyer.PendingLimits)
	if e.seller, err = trade.OpenSeller(s.Market, s.Signer, s.Journal, e.orders, e.store, e.planner, e.unsettled, e.gas, e.traffic, cfg.SharePrice, offChain); err != nil {
		return err
	}
	e.consensus, err = trade.OpenConsensus(e.seller, s.Peers)
	return err
}

func (e *edge) openServing(planning placement.Config) (err error) {
	s, cfg := e.service, e.config
	e.cache = cache.New(s.Market, e.orders, e.book, e.store, e.planner, s.Peers, e.buyer, s.Moved, s.Log)
	settings := cache.Settings{Config: planning, Capacity: cfg.Capacity, StorageCost: cfg.StorageCost, BackhaulCost: cfg.BackhaulCost}
	if e.planning, err = cache.OpenPlanning(e.cache, s.Signer.Wallet, s.Journal, e.reports, e.leases, settings); err != nil {
		return err
	}
	checker := access.New(s.Market, e.orders, e.book, e.store, cfg.RateLimit)
	unpaid := meter.NewUnpaid(s.Market.Clock, cfg.MaxUnpaid)
	e.links = links.New(s.Market, s.Signer.Wallet, s.Peers, e.meter, unpaid, s.Log)
	e.beacon = links.NewBeacon(e.links, cfg.declared())
	if e.gateway, err = gateway.New(s.Market, e.orders, checker, e.cache, e.meter, unpaid, e.links, e.traffic, e.store); err != nil {
		return err
	}
	e.admin = admin.New(s.Market, s.Signer.Wallet, s.Status, e.orders, e.store, e.planner, e.cache, e.risk, e.balance, e.unsettled, e.gas, e.leases,
		e.book, e.committee, e.seller, e.buyer)
	e.admin.AddMetrics(s.Metrics)
	return nil
}

// loops returns the background work. Each name completes "cannot" in the log.
func (e *edge) loops() []loops.Loop {
	s, run := e.service, e.service.Loops
	offers := pacts.NewOffers(e.book, e.risk, e.orders, e.cache, s.Peers, s.Log)
	membership := trade.NewMembership(s.Market, s.Signer.Wallet, s.Transact, e.config.Domain, e.config.MaxPeerPrice)
	teller := refusals.New(refusals.Parts{Market: s.Market, Peers: s.Peers, Orders: e.orders, Book: e.book, Risk: e.risk, Planning: e.planning})
	return []loops.Loop{
		loops.Schedule(run, "read a manifest", e.orders.ScheduleManifests),
		run.Repeat("forget ended orders", func(context.Context) error { return e.orders.ForgetEnded(offers.UnlessNeeded) }),
		run.Repeat("read the gas price", e.gas.Refresh),
		run.Repeat("weigh the risks", e.risk.Watch),
		loops.Schedule(run, "make a pact", offers.Schedule),
		run.Repeat("keep the books", e.book.Advance),
		loops.Schedule(run, "reach a provider", e.settler.Schedule),
		e.links.Run, e.beacon.Run,
		loops.Schedule(run, "ask a provider about leases", e.providers.Schedule),
		loops.Schedule(run, "agree on a balance", e.leases.Schedule),
		run.Repeat("keep the leases", e.leases.Tend),
		run.Repeat("publish reports", e.reports.Publish),
		loops.Schedule(run, "send a forecast", e.reports.ScheduleForecast),
		loops.Schedule(run, "read another edge's reports", e.directory.Schedule),
		run.Repeat("keep the bond", e.committee.TendBond),
		loops.Schedule(run, "collect a listing", e.committee.ScheduleListings),
		loops.Schedule(run, "judge a submission", e.committee.Schedule),
		run.Repeat("join the domain", membership.Tend),
		loops.Schedule(run, "pay a seller", e.buyer.SchedulePayments),
		run.Repeat("review the sales", e.seller.Review),
		loops.Schedule(run, "reach a validator", e.consensus.Schedule),
		run.Repeat("plan", e.planning.Plan),
		loops.Schedule(run, "tell a provider of refusals", teller.Schedule),
		loops.Schedule(run, "fetch content", e.cache.ScheduleFetches),
		e.cache.KeepMisses,
		run.Repeat("tend the store", e.cache.TendStore),
		run.Repeat("tune the collector", e.tuneCollector),
	}
}

// calls is the edge's part on chain.
func (e *edge) calls(ctx context.Context, snapshot *chain.Snapshot) []chain.Call {
	view, head := e.service.Market, snapshot.Head
	if view.Since(view.Start(view.Slot())) < gatheringTicks*view.Tick() {
		return nil
	}
	// Gas counts as free until its price is read, so after a start every call would seem to pay.
	if !e.gas.IsRead() {
		_ = e.gas.Refresh(ctx) // its own loop reports a failure, which must not keep a deposit from being defended
	}
	return slices.Concat(e.reports.Calls(snapshot), e.consensus.Calls(head), e.seller.Calls(head), e.buyer.Calls(head),
		e.committee.Calls(head), e.leases.Calls(ctx, head), e.settler.Calls(ctx, head))
}

func (e *edge) profile() (ledger.Profile, bool) {
	return ledger.Profile{Operator: cmp.Or(e.config.Operator, e.service.Signer.Wallet), EncryptionKey: e.key.Public, Capacity: e.config.Capacity}, !e.admin.Drained()
}
