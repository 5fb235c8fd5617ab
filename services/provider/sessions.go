package provider

import (
	"crypto/rand"
	"crypto/sha256"
	"net/http"
	"net/netip"
	"net/url"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"
	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	signInLifetime   = 10 * time.Minute
	sessionLifetime  = 12 * time.Hour
	maxSignIns       = 4096
	maxSessions      = 256
	signInsPerSecond = 5
)

// session lets a wallet use the API. Its token travels in a header: a cookie would also be sent
// to the other ports of this host, and for other sites' pages.
type session struct {
	Wallet    common.Address `json:"wallet"`
	ExpiresAt time.Time      `json:"expires_at"`
}

// sessions are kept in memory only, so a restart signs everybody out.
type sessions struct {
	signIns *lru.Cache[string, protocol.SignIn]
	byToken *lru.Cache[[sha256.Size]byte, session]
	limits  *web.Limiter[netip.Addr]
}

func newSessions() *sessions {
	// Only a size below one fails.
	signIns, _ := lru.New[string, protocol.SignIn](maxSignIns)
	byToken, _ := lru.New[[sha256.Size]byte, session](maxSessions)
	return &sessions{signIns, byToken, web.NewLimiter[netip.Addr](signInsPerSecond)}
}

func tokenKey(r *http.Request) [sha256.Size]byte {
	_, token, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	return sha256.Sum256([]byte(token))
}

// authenticate admits the API token and the wallet's sessions.
func (p *provider) authenticate(c *gin.Context) {
	s, found := p.sessions.byToken.Get(tokenKey(c.Request))
	var err error
	switch {
	case !found || p.Market.Now().After(s.ExpiresAt):
		err = web.CheckToken(c.Writer, c.Request, p.Token)
	// Whoever tricks a wallet into signing in must not be able to spend with the agent key.
	case c.Request.Method == http.MethodDelete || c.Request.Method == http.MethodPost && strings.HasPrefix(c.FullPath(), "/v1/orders"):
		err = problem.New(http.StatusForbidden, "token-only", "this route needs the API token; a session changes orders through /v1/wallet")
	case s.Wallet != p.Signer.Wallet:
		p.forward(c, s.Wallet)
		c.Abort()
	}
	if err != nil {
		problem.Write(c.Writer, err)
		c.Abort()
	}
}

// postSignIn gives a wallet the message to sign. The provider keeps its own copy, so it never parses one.
func (p *provider) postSignIn(c *gin.Context) (any, error) {
	var request struct {
		Wallet common.Address `json:"wallet"`
	}
	if err := p.readAnonymous(c, &request); err != nil {
		return nil, err
	}
	if request.Wallet == (common.Address{}) {
		return nil, problem.New(http.StatusBadRequest, "malformed-request", `"wallet" is required`)
	}
	if request.Wallet != p.Signer.Wallet && p.config.Dev == nil {
		return nil, problem.New(http.StatusForbidden, "wrong-wallet", "this provider belongs to the wallet %s: choose that account", p.Signer.Wallet)
	}
	site, err := p.site(c.Request)
	if err != nil {
		return nil, err
	}
	now, domain := p.Market.Now(), p.Market.SigningDomain()
	signIn := protocol.SignIn{Wallet: request.Wallet, Site: site, Nonce: rand.Text(), Issued: now, Expiry: now.Add(signInLifetime)}
	p.sessions.signIns.Add(signIn.Nonce, signIn)
	return gin.H{"nonce": signIn.Nonce, "message": domain.SignInText(signIn), "typed_data": domain.SignInTypedData(signIn)}, nil
}

// site returns the origin that a sign-in names. It is never one that the caller made up, or a page
// elsewhere could have the wallet sign a message that opens a session here.
func (p *provider) site(r *http.Request) (url.URL, error) {
	own, err := url.Parse(p.URL)
	if err != nil {
		return url.URL{}, err
	}
	site, origin := url.URL{Scheme: own.Scheme, Host: own.Host}, r.Header.Get("Origin")
	if origin == "" || strings.EqualFold(origin, site.String()) {
		return site, nil
	}
	if page, err := url.Parse(origin); err == nil && page.Host == r.Host && web.IsLoopbackHost(page.Host) && web.Origin(r).IsLoopback() {
		return url.URL{Scheme: page.Scheme, Host: page.Host}, nil
	}
	return site, problem.New(http.StatusForbidden, "wrong-site", "sign in at %s/console/, the address that this provider has as its --url", site.String())
}

func (p *provider) postSession(c *gin.Context) (any, error) {
	var request struct {
		Nonce     string             `json:"nonce"`
		Signature protocol.Signature `json:"signature"`
	}
	if err := p.readAnonymous(c, &request); err != nil {
		return nil, err
	}
	signIn, _ := p.sessions.signIns.Peek(request.Nonce)
	if !p.sessions.signIns.Remove(request.Nonce) || p.Market.Now().After(signIn.Expiry) {
		return nil, problem.New(http.StatusForbidden, "sign-in-expired", "the sign-in is unknown, used or older than %.0f minutes: start again", signInLifetime.Minutes())
	}
	if p.Market.SigningDomain().VerifySignIn(signIn, request.Signature) != nil {
		return nil, problem.New(http.StatusForbidden, "bad-signature", "the sign-in was not signed by %s", signIn.Wallet)
	}
	if signIn.Wallet != p.Signer.Wallet {
		if err := p.config.Dev.Admit(c.Request.Context(), signIn.Wallet); err != nil {
			return nil, err
		}
	}
	token, s := rand.Text(), session{signIn.Wallet, p.Market.Now().Add(sessionLifetime).UTC().Truncate(time.Second)}
	p.sessions.byToken.Add(sha256.Sum256([]byte(token)), s)
	return struct {
		Token string `json:"token"`
		session
	}{token, s}, nil
}

func (p *provider) deleteSession(c *gin.Context) (any, error) {
	p.sessions.byToken.Remove(tokenKey(c.Request))
	return struct{}{}, nil
}

func (p *provider) readAnonymous(c *gin.Context, request any) error {
	if err := p.sessions.limits.Check(web.Origin(c.Request)); err != nil {
		return err
	}
	return web.ReadJSON(c.Writer, c.Request, 4<<10, request)
}
