package ipfs

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"path/filepath"
	"sync"
	"time"

	"github.com/ipfs/kubo/commands"
	"github.com/ipfs/kubo/config"
	"github.com/ipfs/kubo/core"
	"github.com/ipfs/kubo/core/corehttp"
	"github.com/ipfs/kubo/core/coreiface/options"
	kubolibp2p "github.com/ipfs/kubo/core/node/libp2p"
	"github.com/ipfs/kubo/plugin"
	"github.com/ipfs/kubo/plugin/plugins/flatfs"
	"github.com/ipfs/kubo/plugin/plugins/levelds"
	"github.com/ipfs/kubo/repo/fsrepo"
)

// prepare registers the two datastores that a repository needs. Kubo's other plugins, telemetry
// among them, are never loaded.
var prepare = sync.OnceValue(func() error {
	core.RegisterFXOptionFunc(filterBlocks)
	for _, p := range append(flatfs.Plugins, levelds.Plugins...) {
		store := p.(plugin.PluginDatastore)
		if err := fsrepo.AddDatastoreConfigHandler(store.DatastoreTypeName(), store.DatastoreConfigParser()); err != nil {
			return err
		}
	}
	return nil
})

// building is held while Kubo builds a node, since that writes its package variables.
var building sync.Mutex

// Embed starts a Kubo node on the repository in dir, creating it if need be, and returns its
// client. The node listens on one multiaddress, does no routing or discovery, and has only the
// peers that gate admits. Its API answers this client alone.
func Embed(dir, listen string, gate Gate) (_ *Client, err error) {
	defer func() {
		if err != nil {
			err = fmt.Errorf("start the IPFS node in %s: %w", dir, err)
		}
	}()
	if err := prepare(); err != nil {
		return nil, err
	}
	if !fsrepo.IsInitialized(dir) {
		if err := initRepo(dir); err != nil {
			return nil, err
		}
	}
	repo, err := fsrepo.Open(dir)
	if err != nil {
		return nil, err
	}
	building.Lock()
	node, err := core.NewNode(context.Background(), &core.BuildCfg{
		Online:          true,
		Repo:            &gatedRepo{Repo: repo, gate: gate, listen: listen},
		Routing:         kubolibp2p.NilRouterOption,
		Host:            gate.host,
		ShutdownTimeout: callTimeout,
	})
	building.Unlock()
	if err != nil {
		return nil, errors.Join(err, repo.Close())
	}
	client, err := serveAPI(dir, node)
	if err != nil {
		return nil, errors.Join(err, node.Close())
	}
	return client, nil
}

func initRepo(dir string) error {
	identity, err := config.CreateIdentity(io.Discard, []options.KeyGenerateOption{options.Key.Type(options.Ed25519Key)})
	if err != nil {
		return err
	}
	cfg, err := config.InitWithIdentity(identity)
	if err != nil {
		return err
	}
	if err := config.Profiles["test"].Transform(cfg); err != nil {
		return err
	}
	cfg.Routing.Type = config.NewOptionalString("none")
	cfg.Provide.Enabled = config.False
	cfg.HTTPRetrieval.Enabled = config.False
	cfg.AutoNAT.ServiceMode = config.AutoNATServiceDisabled
	cfg.Swarm.Transports.Network.Relay = config.False
	cfg.Swarm.RelayClient.Enabled = config.False
	cfg.Swarm.RelayService.Enabled = config.False
	cfg.Swarm.EnableHolePunching = config.False
	cfg.Internal.Bitswap = &config.InternalBitswap{BroadcastControl: &config.BitswapBroadcastControl{Enable: config.False}}
	return fsrepo.Init(dir, cfg)
}

func serveAPI(dir string, node *core.IpfsNode) (*Client, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	environment := commands.Context{ConfigRoot: dir, ReqLog: &commands.ReqLog{}, ConstructNode: func() (*core.IpfsNode, error) { return node, nil }}
	// The context builds its API on first use and without a lock.
	_, apiErr := environment.GetAPI()
	handler, handlerErr := corehttp.MakeHandler(node, listener, corehttp.CommandsOption(environment))
	client, dialErr := Dial("http://" + listener.Addr().String())
	if err := errors.Join(apiErr, handlerErr, dialErr); err != nil {
		return nil, errors.Join(err, listener.Close())
	}

	secret := "Bearer " + rand.Text()
	client.api.Headers.Set("Authorization", secret)
	server := &http.Server{ReadHeaderTimeout: 10 * time.Second, Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if subtle.ConstantTimeCompare([]byte(r.Header.Get("Authorization")), []byte(secret)) != 1 {
			w.WriteHeader(http.StatusForbidden)
			return
		}
		handler.ServeHTTP(w, r)
	})}
	var serving sync.WaitGroup
	serving.Go(func() { _ = server.Serve(listener) }) // a failure shows in every call
	client.local, client.pins, client.files = node.Blocks, node.Pinning, newBlockFiles(filepath.Join(dir, "blocks"))
	client.stop = func() error {
		defer serving.Wait()
		defer client.files.closeAll()
		return errors.Join(server.Close(), node.Close())
	}
	return client, nil
}
