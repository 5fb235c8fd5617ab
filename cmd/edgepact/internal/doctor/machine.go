package doctor

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"os"
	"path/filepath"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/multiformats/go-multiaddr"
	manet "github.com/multiformats/go-multiaddr/net"
	"golang.org/x/sys/unix"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/system/units"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/ipfs"
)

const (
	// The journal needs leastRoom to go on at all, and spareRoom is what should be left beside a full store.
	leastRoom = 50 * units.MB
	spareRoom = units.GB
	// renewWithin is how close to its end a certificate gets a warning.
	renewWithin = 14 * 24 * time.Hour
)

func (e *examination) ipfs(ctx context.Context) Finding {
	if e.IPFSAPI != "" {
		return e.daemon(ctx)
	}
	if e.Running != nil && e.Running.Health.IPFS != "ok" {
		return found(Fail, "%s", e.Running.Health.IPFS).mend("Restart the service, and read its log.")
	}
	if e.Running != nil {
		return found(OK, "the embedded node answers")
	}
	address, err := multiaddr.NewMultiaddr(e.IPFSListen)
	if err != nil {
		return found(Fail, "%s", err).mend("Set ipfs-listen to an address such as /ip4/0.0.0.0/tcp/7708.")
	}
	if _, err := address.ValueForProtocol(multiaddr.P_TCP); err != nil {
		return found(Skip, "the embedded node starts with the service")
	}
	listener, err := manet.Listen(address)
	if err != nil {
		return found(Fail, "%s", err).mend("Set ipfs-listen to a free port of this machine.")
	}
	defer listener.Close()
	if manet.IsIPLoopback(address) && e.IPFSAnnounce == "" && !e.isLocal() {
		return found(Fail, "the embedded node listens on loopback, where other machines cannot reach it").mend("Set ipfs-listen to an address such as /ip4/0.0.0.0/tcp/7708.")
	}
	return found(OK, "the embedded node can listen on %s", address)
}

func (e *examination) daemon(ctx context.Context) Finding {
	const remedy = `Start "ipfs daemon", or set ipfs-api to its Addresses.API and ipfs-auth to a secret of its API.Authorizations. Without ipfs-api the service embeds a node.`
	client, err := ipfs.DialWithSecret(e.IPFSAPI, e.IPFSAuth)
	if err != nil {
		return found(Fail, "%s", err).mend(remedy)
	}
	defer client.Close()
	id, addresses, err := client.Identity(ctx)
	if err != nil {
		return found(Fail, "%s", err).mend(remedy)
	}
	if len(addresses) == 0 && e.IPFSAnnounce == "" {
		return found(Fail, "the daemon has no address for others to dial").mend("Set its Addresses.Swarm, and run it without --offline.")
	}
	return found(OK, "the daemon %s answers", id)
}

// isLocal reports whether the service is meant for this machine alone.
func (e *examination) isLocal() bool {
	own, err := url.Parse(cmp.Or(e.URL, "http://"+e.Listen))
	return err == nil && web.IsLoopbackHost(own.Host)
}

func (e *examination) disk(context.Context) Finding {
	// The service makes its folder, so the nearest one that exists decides.
	dir := e.Dir
	for _, err := os.Stat(dir); errors.Is(err, fs.ErrNotExist) && dir != filepath.Dir(dir); _, err = os.Stat(dir) {
		dir = filepath.Dir(dir)
	}
	var disk unix.Statfs_t
	if err := errors.Join(unix.Access(dir, unix.W_OK), unix.Statfs(dir, &disk)); err != nil {
		return found(Fail, "cannot write to %s: %s", dir, err).mend("Give the folder to the user that runs the service, or set data to another.")
	}
	free, needed := units.Size(disk.Bavail)*units.Size(disk.Bsize), spareRoom
	if e.Role == ledger.Edge && e.IPFSAPI == "" {
		needed += max(e.Capacity-e.Stored, 0)
	}
	switch {
	case free < leastRoom:
		return found(Fail, "only %s is free", free.Rounded()).mend("Free some space: without it no receipt can be stored.")
	case free < needed:
		return found(Warn, "%s is free, and the service may need %s more", free.Rounded(), needed.Rounded()).mend("Free some space, or lower an edge's capacity.")
	}
	return found(OK, "%s is free", free.Rounded())
}

func (e *examination) url(ctx context.Context) Finding {
	if e.Running == nil {
		return e.listener()
	}
	const remedy = "Set url to the address at which others reach this service, and check its DNS name, certificate, firewall and proxy."
	client := &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}
	response, err := web.Peer{Client: client, URL: e.Running.URL}.Do(ctx, http.MethodGet, "/healthz", nil, nil)
	if err != nil {
		return found(Fail, "%s does not answer: %s", e.Running.URL, err).mend(remedy)
	}
	defer response.Body.Close()
	var answer struct{ Wallet common.Address }
	if web.Decode(response, &answer) != nil || answer.Wallet != e.Running.Wallet {
		return found(Fail, "something else answers at %s", e.Running.URL).mend(remedy)
	}
	if response.TLS != nil && time.Until(response.TLS.PeerCertificates[0].NotAfter) < renewWithin {
		return found(Warn, "the certificate ends on %s", response.TLS.PeerCertificates[0].NotAfter.Format(time.DateOnly)).mend("Replace its files, or look in the log for why ACME does not renew it.")
	}
	if ips, err := net.DefaultResolver.LookupNetIP(ctx, "ip", response.Request.URL.Hostname()); err == nil && (netguard.Guard{}).Check(ips[0]) != nil {
		return found(OK, "%s answers; it is not public, so only parties that allow its network dial it", e.Running.URL)
	}
	return found(OK, "%s answers", e.Running.URL)
}

// listener checks what can be checked of a service that does not run.
func (e *examination) listener() Finding {
	if _, err := netguard.BaseURL(e.URL); e.URL != "" && err != nil {
		return found(Fail, "url is %s", err).mend("Set it like https://edge.example.org.")
	}
	hasFiles := e.TLSCert != "" || e.TLSKey != ""
	if _, err := web.LoadCertificate(e.TLSCert, e.TLSKey); hasFiles && err != nil {
		return found(Fail, "%s", err).mend("Set tls-cert and tls-key to PEM files that belong together.")
	}
	listener, err := web.Listen(e.Listen, nil, e.PlainHTTP || hasFiles || e.ACME.Enabled)
	if err != nil {
		return found(Fail, "%s", err).mend("Set listen to a free address of this machine. Beyond loopback, set acme, or tls-cert and tls-key.")
	}
	defer listener.Close()
	if bound, _ := netip.ParseAddrPort(listener.Addr().String()); e.URL == "" && bound.Addr().IsUnspecified() {
		return found(Fail, "%s is no address that others can dial", e.Listen).mend("Set url.")
	}
	return found(Skip, "%s is free; once the service runs, doctor tries its URL", e.Listen)
}
