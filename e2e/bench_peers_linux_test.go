package e2e

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
)

// contender serves the files under a URL, and under another by TLS if it can.
type contender struct {
	*rig.Process
	name, url, tlsURL string
}

// nginxConfig is one worker with proxy_cache and no access log. By TLS it has the cipher that Go chooses.
const nginxConfig = `daemon off; master_process off; pid %[1]s/pid;
events {}
http {
	%[2]s
	access_log off; keepalive_requests 100000000;
	client_body_temp_path %[1]s/body; proxy_temp_path %[1]s/proxy; fastcgi_temp_path %[1]s/fastcgi; uwsgi_temp_path %[1]s/uwsgi; scgi_temp_path %[1]s/scgi;
	proxy_cache_path %[1]s/cache keys_zone=files:4m;
	ssl_certificate %[6]s; ssl_certificate_key %[7]s; ssl_protocols TLSv1.3; ssl_conf_command Ciphersuites TLS_AES_128_GCM_SHA256;
	server { listen %[3]s; listen %[4]s ssl; location / { proxy_pass %[5]s; proxy_cache files; proxy_cache_valid 200 1d; } }
}`

// nginxSetups differ severalfold in their rates, and no one is the best at all work.
var nginxSetups = []string{
	"sendfile on;",
	"sendfile on; tcp_nopush on;",
	"sendfile on; open_file_cache max=4096;",
	"sendfile on; tcp_nopush on; open_file_cache max=4096;",
	"sendfile off; open_file_cache max=4096; output_buffers 2 128k; ssl_buffer_size 128k;",
}

func startNginx(b *testing.B, setup, origin, cert, key string) contender {
	dir, address, tlsAddress := b.TempDir(), fmt.Sprintf("127.0.0.1:%d", rig.Port()), fmt.Sprintf("127.0.0.1:%d", rig.Port())
	config := filepath.Join(dir, "nginx.conf")
	require.NoError(b, os.WriteFile(config, fmt.Appendf(nil, nginxConfig, dir, setup, address, tlsAddress, origin, cert, key), 0o600))
	// Without a master process, nginx does not raise its own limit on open files.
	p := rig.Start(b, "nginx", nil, installed(b, "prlimit"), "--nofile=8192", installed(b, "nginx"), "-e", "stderr", "-c", config)
	return contender{p, setup, "http://" + address, "https://" + tlsAddress}
}

// startVarnish keeps all the files in memory.
func startVarnish(b *testing.B, origin string) contender {
	address := fmt.Sprintf("127.0.0.1:%d", rig.Port())
	p := rig.Start(b, "varnish", nil, installed(b, "varnishd"),
		"-j", "none", "-F", "-T", "none", "-n", b.TempDir(), "-a", address, "-b", origin, "-s", "malloc,512m", "-t", "86400")
	b.Cleanup(func() { p.Stop() }) // which ends its child too
	return contender{Process: p, name: "Varnish", url: "http://" + address}
}

func startKuboGateway(b *testing.B, files rig.Files) contender {
	daemon, port := rig.Kubo(b), rig.Port()
	root := kuboAdd(b, daemon, files, "--cid-version", "1", "--chunker", "size-1048576")
	kuboCLI(b, daemon, "config", "Addresses.Gateway", fmt.Sprintf("/ip4/127.0.0.1/tcp/%d", port))
	daemon.Stop()
	daemon.Start()
	return contender{Process: daemon.Process, name: "Kubo", url: fmt.Sprintf("http://127.0.0.1:%d/ipfs/%s", port, root)}
}
