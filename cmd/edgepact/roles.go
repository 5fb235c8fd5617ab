package main

import (
	"errors"
	"fmt"
	"io"
	"log/slog"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/edgepact/edgepact/internal/market/defaults"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/system/units"
	"github.com/edgepact/edgepact/services/coordinator"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/provider"
)

const defaultCapacity = 10 * units.GB

type roleDefaults struct{ data, listen, ipfsListen string }

var defaultsOf = map[ledger.Role]roleDefaults{
	ledger.Provider:    {"edgepact-provider", "127.0.0.1:7700", "/ip4/127.0.0.1/tcp/7702"},
	ledger.Edge:        {"edgepact-edge", "127.0.0.1:7710", "/ip4/127.0.0.1/tcp/7708"},
	ledger.Coordinator: {"edgepact-coordinator", "127.0.0.1:7704", "/ip4/127.0.0.1/tcp/7705"},
}

func roleCommands() []*cobra.Command {
	return []*cobra.Command{providerCommand(), edgeCommand(), coordinatorCommand()}
}

// addServiceFlags adds the flags that say what a service stands on.
func addServiceFlags(flags *pflag.FlagSet, cfg *service.Config, key *keyFlags, standard roleDefaults) {
	flags.StringVar(&cfg.Dir, "data", standard.data, "the service's data `folder`, whose "+folderConfig+" is read unless --config names another")
	flags.StringVar(&cfg.Deployment, "deployment", "deployment.json", "`file` that \"edgepact deploy\" wrote")
	rpcFlags(flags, &cfg.RPC, &cfg.RPCHeader, defaultRPC, "")
	checkpointFlag(flags, &cfg.Checkpoint)
	key.add(flags, "the key that signs and pays gas")
	addressFlag(flags, &cfg.Wallet, "wallet", "`address` of the wallet that the key is an agent of (default: the key's own)")
	flags.StringVar(&cfg.Listen, "listen", standard.listen, "`address` to serve on")
	flags.StringVar(&cfg.URL, "url", "", "`URL` at which others reach the service (default: from --listen)")
	flags.StringVar(&cfg.TLSCert, "tls-cert", "", "PEM `file` with the certificate chain, read again when it changes")
	flags.StringVar(&cfg.TLSKey, "tls-key", "", "PEM `file` with the certificate's key")
	flags.BoolVar(&cfg.ACME.Enabled, "acme", false, "get and renew the certificate for --url by ACME, and agree to the authority's terms")
	flags.StringVar(&cfg.ACME.Email, "acme-email", "", "`address` at which the authority may write to you")
	flags.StringVar(&cfg.ACME.Directory, "acme-directory", "", "the authority's `URL` (default: Let's Encrypt)")
	flags.StringVar(&cfg.ACME.Roots, "acme-roots", "", "PEM `file` with the roots that vouch for that URL (default: the system's)")
	flags.StringVar(&cfg.ACME.HTTPListen, "acme-http-listen", "", "`address` that port 80 leads to, if port 443 does not lead to --listen")
	flags.BoolVar(&cfg.PlainHTTP, "plain-http", false, "face the network without TLS, behind a proxy that has it")
	flags.Var(&cfg.AllowNetworks, "allow-network", "private networks in which other parties may be dialled")
	flags.StringVar(&cfg.IPFSAPI, "ipfs-api", "", "API `address` of a Kubo daemon that is this service's alone (default: embed one)")
	flags.StringVar(&cfg.IPFSAuth, "ipfs-auth", "", "`secret` from that daemon's API.Authorizations, such as bearer:TOKEN")
	flags.StringVar(&cfg.IPFSListen, "ipfs-listen", standard.ipfsListen, "`multiaddress` of the embedded IPFS node")
	flags.StringVar(&cfg.IPFSAnnounce, "ipfs-announce", "", "`multiaddress` at which others reach the IPFS node (default: its own)")
	maxFeeFlag(flags, &cfg.MaxFee)
}

// roleCommand returns a command with the flags that every role has, and the function that completes cfg from them.
// A role checks its own flags in PreRunE, which init and doctor run too.
func roleCommand(role ledger.Role, short string, cfg *service.Config) (_ *cobra.Command, complete func() error) {
	var key keyFlags
	cmd := &cobra.Command{Use: role.String(), Short: short, Args: cobra.NoArgs, Annotations: map[string]string{runsRole: "true"}}
	flags := cmd.Flags()
	flags.SortFlags = false
	addServiceFlags(flags, cfg, &key, defaultsOf[role])
	confirmations := flags.Uint64("confirmations", 0, "`blocks` after which a block is final (default 12, or 0 on a development chain)")
	logger := logFlag(cmd, slog.LevelInfo)
	return cmd, func() (err error) {
		if cfg.Log = logger(); flags.Changed("confirmations") {
			cfg.Confirmations = confirmations
		}
		if key.path == "" && configPath(cmd) == "" {
			return fmt.Errorf(`%s has no %s: make one with "edgepact init %s", or give --key`, cfg.Dir, folderConfig, role)
		}
		if cfg.Key, err = key.load(cmd); err != nil {
			return err
		}
		market, err := service.LoadMarket(cmd.Context(), *cfg)
		if err != nil {
			return err
		}
		return resolveAmounts(flags, market)
	}
}

func announce(cmd *cobra.Command, url, admin string) {
	err := emit(cmd, struct {
		URL   string `json:"url"`
		Admin string `json:"admin,omitempty"`
	}{url, admin}, func(w io.Writer) error {
		_, err := fmt.Fprintf(w, "The %s serves at %s\n", cmd.Name(), url)
		return err
	})
	if err != nil {
		fmt.Fprintln(cmd.ErrOrStderr(), "warning:", err)
	}
}

func providerCommand() *cobra.Command {
	var cfg provider.Config
	maxUpload, addressLimit := 64*units.GB, 100*units.GB
	cmd, complete := roleCommand(ledger.Provider, "Run a content provider", &cfg.Party)
	flags := cmd.Flags()
	flags.Var(&maxUpload, "max-upload", "the largest upload")
	flags.Uint16Var(&cfg.MaxEdges, "max-edges", 8, "how many edges an order pays, unless it says otherwise")
	priceFlags(flags, &cfg.Prices)
	optionalAmountFlag(flags, &cfg.GasCost, "gas-cost", "what 200,000 gas costs you in the market's asset, which decides whether to cancel a lapsed holding (default: by the gas price)")
	flags.StringVar(&cfg.PublicRPC, "public-rpc", "", "the chain's `URL` for wallets that do not know the chain; the console shows it to anybody")
	listFlag(flags, &cfg.AllowEdges, parseAddress, "allow-edge", "`wallets` of the only edges to work with (default: any)")
	flags.StringVar(&cfg.GeoIP, "geoip", "", "MaxMind-format `file` of cities, to route viewers by place; read again when it changes")
	listFlag(flags, &cfg.TrustedProxies, parseNetwork, "trusted-proxy", "`networks` of the proxies whose X-Forwarded-For to believe")
	flags.StringVar(&cfg.SitesDomain, "sites-domain", "", "`domain` under which each name is a host of its own (default: localhost on loopback)")
	amountFlag(flags, &cfg.RenewBudget, "name-budget", money.Amount{}, "what the renewals of a new name may lock, unless it says otherwise")
	flags.Var(&addressLimit, "address-limit", "the most that one address gets links to edges for in a day")
	listFlag(flags, &cfg.ProbeProxies, parseProxy, "probe-proxy", "`URLs` of HTTP or SOCKS proxies by which to probe edges, so that they cannot tell a probe by its address")
	previousKey := flags.String("previous-key", "", "keystore `file` of the agent key before a change, with the same password, to finish its pacts")
	flags.BoolVar(&cfg.PreviousKeyLost, "previous-key-lost", false, "start without the previous key, and leave its pacts to the contracts")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if err := complete(); err != nil {
			return err
		}
		if *previousKey != "" {
			var err error
			if cfg.PreviousKey, err = (&keyFlags{*previousKey, cmd.Flag("password-file").Value.String()}).load(cmd); err != nil {
				return err
			}
		}
		cfg.AddressLimit = max(uint64(addressLimit), 1)
		cfg.MaxUpload, cfg.Ready = int64(maxUpload), func(url string) { announce(cmd, url, "") }
		return provider.Run(cmd.Context(), cfg)
	}
	return cmd
}

func edgeCommand() *cobra.Command {
	cfg := edge.Config{OwnsProcess: true}
	capacity, maxUnpaid, previousKey := defaultCapacity, units.Size(500e9), ""
	cmd, complete := roleCommand(ledger.Edge, "Run an edge node", &cfg.Party)
	flags := cmd.Flags()
	flags.StringVar(&cfg.AdminListen, "admin-listen", "127.0.0.1:7709", "`address` of the operator's API")
	flags.Var(&capacity, "capacity", "the most room that content may take")
	flags.Func("memory-cache", "`size` of the capacity to spend on copies in memory (default: a tenth, up to 256MiB)", func(text string) error {
		size, err := units.ParseSize(text)
		cfg.MemoryCache = new(uint64(size))
		return err
	})
	listFlag(flags, &cfg.Serves, parseNetwork, "serves", "`networks` whose viewers the edge is near to, such as 203.0.113.0/24")
	flags.Func("location", "the edge's `latitude,longitude` in degrees, such as 48.85,2.35", func(text string) (err error) {
		cfg.Location, err = protocol.ParsePlace(text)
		return err
	})
	addressFlag(flags, &cfg.Operator, "operator", "`address` that groups one owner's edges, which share for nothing (default: the wallet)")
	addressFlag(flags, &cfg.Domain, "domain", "`wallet` of the coordinator whose domain to join")
	flags.BoolVar(&cfg.Stake, "stake", false, "post a bond and stand for the committee")
	amountFlag(flags, &cfg.SharePrice, "share-price", defaults.SharePrice, "what a GB costs an edge outside your domain")
	amountFlag(flags, &cfg.MaxPeerPrice, "max-peer-price", defaults.MaxPeerPrice, "the most to pay another edge for a GB")
	amountFlag(flags, &cfg.MaxTrade, "max-trade", defaults.MaxTrade, "the most to spend with one edge on one order in a slot")
	flags.StringVar(&cfg.Policy, "policy", "utility", "how to choose what to hold")
	flags.StringVar(&cfg.Objective, "objective", "utility", "what the policy maximises: utility, hits or bytes")
	amountFlag(flags, &cfg.StorageCost, "storage-cost", money.Amount{}, "what a GB costs you for a slot")
	amountFlag(flags, &cfg.BackhaulCost, "backhaul-cost", money.Amount{}, "what it costs you to fetch a GB")
	optionalAmountFlag(flags, &cfg.GasCost, "gas-cost", "what 200,000 gas costs you in the market's asset (default: by the gas price, or 0 in an ERC-20 market)")
	optionalAmountFlag(flags, &cfg.MinPrice, "min-price", "the least to take for delivering a GB "+defaultNote(defaults.MinPrice))
	optionalAmountFlag(flags, &cfg.MinRent, "min-rent", "the least rent for a GB of public content for a slot "+defaultNote(defaults.MinRent))
	flags.BoolVar(&cfg.NoLeases, "no-leases", false, "settle every pact on chain by itself, which costs gas in each slot")
	flags.Var(&maxUnpaid, "max-unpaid", "the most of one provider's public content to send in an hour, for which there is no fee")
	flags.StringVar(&previousKey, "previous-key", "", "keystore `file` of the agent key before a change, with the same password, to claim its open tasks")
	flags.BoolVar(&cfg.PreviousKeyLost, "previous-key-lost", false, "start without the previous key, and give up its open tasks and their deposits")
	amountFlag(flags, &cfg.MaxUnsettled, "max-unsettled", defaults.MaxUnsettled, "refuse a provider's paid work while it owes this much").positive = true
	amountFlag(flags, &cfg.MaxDeposit, "max-deposit", defaults.MaxDeposit, "the largest deposit to stake on one holding or task").positive = true
	flags.IntVar(&cfg.RateLimit, "rate-limit", 2000, "requests a second for each terminal and each address")
	listFlag(flags, &cfg.RefuseCIDs, parseCID, "refuse-cid", "`CIDs` of content or files to neither hold nor serve")
	listFlag(flags, &cfg.RefuseProviders, parseAddress, "refuse-provider", "`wallets` of providers to take no work from")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if cfg.RateLimit < 1 || capacity == 0 || maxUnpaid == 0 {
			return errors.New("--capacity, --max-unpaid and --rate-limit must be at least 1")
		}
		if cfg.MemoryCache != nil && *cfg.MemoryCache >= uint64(capacity) {
			return errors.New("--memory-cache counts against --capacity, and must be smaller")
		}
		if _, err := placement.ParsePolicy(cfg.Policy); err != nil {
			return err
		}
		_, err := placement.ParseObjective(cfg.Objective)
		return err
	}
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if err := complete(); err != nil {
			return err
		}
		if previousKey != "" {
			var err error
			if cfg.PreviousKey, err = (&keyFlags{previousKey, cmd.Flag("password-file").Value.String()}).load(cmd); err != nil {
				return err
			}
		}
		cfg.MaxUnpaid = uint64(maxUnpaid)
		cfg.Capacity, cfg.Ready = uint64(capacity), func(url, admin string) { announce(cmd, url, admin) }
		return edge.Run(cmd.Context(), cfg)
	}
	cmd.AddCommand(drainCommand())
	return cmd
}

func coordinatorCommand() *cobra.Command {
	var cfg coordinator.Config
	cmd, complete := roleCommand(ledger.Coordinator, "Run the coordinator of a domain of edges", &cfg.Party)
	flags := cmd.Flags()
	listFlag(flags, &cfg.Members, parseAddress, "member", "`wallets` of the edges to invite")
	amountFlag(flags, &cfg.PricePerGB, "domain-price", defaults.DomainPrice, "what one member pays another for a GB; fixed at the founding")
	flags.Float64Var(&cfg.Local, "local", 0, "the part of each store, from 0 to 1, that is for its own terminals; fixed at the founding")
	flags.Float64Var(&cfg.Threshold, "threshold", placement.DefaultDomainConfig().Popularity, "requests in a slot that make an item popular under the threshold rule; fixed at the founding")
	flags.StringVar(&cfg.Rule, "rule", "joint", "how to plan: joint or threshold")
	flags.StringVar(&cfg.Objective, "objective", "hits", "what the joint rule maximises: utility, hits or bytes")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		domain := placement.DomainConfig{Rule: placement.Rule(cfg.Rule), Local: cfg.Local, Popularity: cfg.Threshold}
		_, err := placement.ParseObjective(cfg.Objective)
		return errors.Join(domain.Check(), err)
	}
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if err := complete(); err != nil {
			return err
		}
		cfg.Ready = func(url string) { announce(cmd, url, "") }
		return coordinator.Run(cmd.Context(), cfg)
	}
	return cmd
}
