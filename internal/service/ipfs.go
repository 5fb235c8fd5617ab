package service

import (
	"context"
	"fmt"
	"net/netip"
	"slices"
	"time"

	"github.com/libp2p/go-libp2p/core/peer"
	"github.com/multiformats/go-multiaddr"

	"github.com/edgepact/edgepact/internal/web/netguard"
)

// watchIPFS notes whether the node answers, and the address to enrol for it.
func (s *Service) watchIPFS(ctx context.Context) error {
	if last := s.ipfsErr.Load(); last != nil && *last == nil {
		if err := s.Market.Sleep(ctx, min(s.Market.Length(), 30*time.Second)); err != nil {
			return err
		}
	}
	id, addresses, err := s.IPFS.Identity(ctx)
	s.ipfsErr.Store(&err)
	if err != nil {
		return err
	}
	address := bestAddress(addresses)
	if s.config.IPFSAnnounce != "" {
		address = s.config.IPFSAnnounce + "/p2p/" + id
	}
	if _, err := peer.AddrInfoFromString(address); err != nil {
		return fmt.Errorf("the node has no TCP address for others to dial; give --ipfs-announce: %w", err)
	}
	s.address.Store(&address)
	return nil
}

// bestAddress picks the TCP address that reaches furthest: public, else private, else loopback.
func bestAddress(addresses []string) (best string) {
	bestReach := 0
	for _, text := range slices.Sorted(slices.Values(addresses)) {
		address, err := multiaddr.NewMultiaddr(text)
		if err != nil || len(address) != 3 || address[1].Code() != multiaddr.P_TCP {
			continue
		}
		reach := 3
		if ip, err := netip.ParseAddr(address[0].Value()); err == nil && ip.IsLoopback() {
			reach = 1
		} else if err == nil && (netguard.Guard{}).Check(ip) != nil {
			reach = 2
		}
		if reach > bestReach {
			best, bestReach = text, reach
		}
	}
	return best
}
