package provider

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/services/provider/internal/cdn"
	"github.com/edgepact/edgepact/services/provider/internal/feed"
	"github.com/edgepact/edgepact/services/provider/internal/grants"
	"github.com/edgepact/edgepact/services/provider/internal/leases"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/links"
	"github.com/edgepact/edgepact/services/provider/internal/names"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
	"github.com/edgepact/edgepact/services/provider/internal/origin"
	"github.com/edgepact/edgepact/services/provider/internal/pacts"
	"github.com/edgepact/edgepact/services/provider/internal/routing"
	"github.com/edgepact/edgepact/services/provider/internal/sessions"
	"github.com/edgepact/edgepact/services/provider/internal/wallet"
)

// provider is the components of the role, wired together.
type provider struct {
	service    *service.Service
	dev        *service.Dev
	edgeLimits *web.Limiter[common.Address]

	library  *library.Library
	index    *orders.Index
	orders   *orders.API
	feed     *feed.Feed
	pacts    *pacts.Pacts
	leases   *leases.Keeper
	router   *routing.Router
	grants   *grants.Issuer
	links    *links.Issuer
	names    *names.Registry
	cdn      *cdn.Handler
	origin   *origin.Origin
	wallet   *wallet.API
	sessions *sessions.Sessions
}

// wire builds each component from the parts of the service that it needs.
func wire(s *service.Service, cfg Config) (_ *provider, err error) {
	p := &provider{service: s, dev: cfg.Dev, edgeLimits: web.NewLimiter[common.Address](edgeRate)}
	if p.library, err = library.Open(s.IPFS, s.Journal, cfg.MaxUpload, cfg.Dir); err != nil {
		return nil, err
	}
	p.library.KeepInMemory(memoryCache)
	atlas, err := routing.OpenAtlas(cfg.GeoIP)
	if err != nil {
		return nil, err
	}
	p.router, err = routing.Open(routing.Parts{Market: s.Market, Wallet: s.Signer.Wallet, Peers: s.Peers, Journal: s.Journal, Log: s.Log, Atlas: atlas, Proxies: cfg.TrustedProxies})
	if err != nil {
		return nil, err
	}
	if p.feed, err = feed.Open(s.Market, s.Signer.Wallet, s.Journal); err != nil {
		return nil, err
	}
	p.index = orders.NewIndex(s.Market, s.Signer.Wallet, p.library)
	var previous *protocol.Signer
	if cfg.PreviousKey != nil {
		previous = new(protocol.NewSigner(s.Market.SigningDomain(), cfg.PreviousKey, s.Signer.Wallet))
	}
	balances, err := leases.Open(s.Market, s.Journal)
	if err != nil {
		return nil, err
	}
	p.leases = leases.NewKeeper(s.Market, s.Signer.Wallet, balances, s.Chain, s.Transact)
	p.pacts, err = pacts.Open(pacts.Parts{Market: s.Market, Signer: s.Signer, Previous: previous, Peers: s.Peers, Chain: s.Chain, Journal: s.Journal, Log: s.Log,
		Library: p.library, Orders: p.index, Feed: p.feed, Leases: balances, Router: p.router, GasCost: cfg.GasCost, AllowEdges: cfg.AllowEdges})
	if err != nil {
		return nil, err
	}
	prices, err := cfg.Prices.PerSlot(s.Market.Schedule, s.Market.Unit())
	if err != nil {
		return nil, err
	}
	p.orders = orders.NewAPI(p.index, p.pacts, orders.Chain{Transact: s.Transact, Sender: s.Sender, Follower: s.Follower}, cfg.MaxEdges, prices)
	p.grants = grants.New(grants.Parts{Market: s.Market, Peers: s.Peers, Log: s.Log, Library: p.library, Orders: p.index, Pacts: p.pacts, Router: p.router,
		Signer: s.Signer, URL: s.URL})
	p.origin = origin.New(s.Market, s.IPFS, s.Log, p.library, p.index, p.pacts)
	p.wallet = wallet.New(s.Market, s.Signer, s.Chain, s.Follower, s, p.index, p.orders)

	admitted := sessions.Config{Wallet: s.Signer.Wallet, Token: s.Token, URL: s.URL}
	if cfg.Dev != nil {
		admitted.Guests = &sessions.Guests{Admit: cfg.Dev.Admit, Service: cfg.Dev.Service, Transport: s.Peers.HTTP().Transport}
	}
	p.sessions = sessions.New(s.Market, admitted)
	return p, p.wireNames(cfg)
}

func (p *provider) wireNames(cfg Config) (err error) {
	s := p.service
	p.links, err = links.Open(links.Parts{Market: s.Market, Signer: s.Signer, Journal: s.Journal, Log: s.Log, Library: p.library, Orders: p.index, Pacts: p.pacts,
		Router: p.router, URL: s.URL, AddressLimit: cfg.AddressLimit, Guard: cfg.AllowNetworks, ProbeProxies: cfg.ProbeProxies})
	if err != nil {
		return err
	}
	p.names, err = names.Open(names.Parts{Market: s.Market, Signer: s.Signer, Transact: s.Transact, Journal: s.Journal, Library: p.library, Orders: p.index,
		Pacts: p.pacts, Links: p.links, URL: s.URL, SitesDomain: cfg.SitesDomain, RenewBudget: cfg.RenewBudget})
	if err == nil {
		p.cdn = cdn.New(cdn.Parts{Market: s.Market, Library: p.library, Names: p.names, Links: p.links, Grants: p.grants, Router: p.router, Metrics: s.Metrics, URL: s.URL, Fail: s.Fail})
	}
	return err
}
