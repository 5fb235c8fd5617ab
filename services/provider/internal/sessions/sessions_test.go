package sessions

import (
	"bytes"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/accounts"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/gin-gonic/gin"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

func TestASessionIsForOneWalletAndEnds(t *testing.T) {
	key, err := crypto.GenerateKey()
	require.NoError(t, err)
	now, wallet := new(rig.Time), keys.Address(key)
	s := New(market.NewView(chain.Deployment{}, nil, now.Clock()), Config{Wallet: wallet, Token: "secret", URL: "https://provider.example"})
	post := func(handle func(*gin.Context) (any, error), in gin.H) (out struct{ Nonce, Message, Token string }, _ error) {
		c, _ := gin.CreateTestContext(httptest.NewRecorder())
		body, _ := json.Marshal(in)
		c.Request = httptest.NewRequest(http.MethodPost, "/", bytes.NewReader(body))
		answer, err := handle(c)
		text, _ := json.Marshal(answer)
		require.NoError(t, json.Unmarshal(text, &out))
		return out, err
	}
	signIn := func() gin.H {
		asked, err := post(s.PostSignIn, gin.H{"wallet": wallet})
		require.NoError(t, err)
		signature, err := crypto.Sign(accounts.TextHash([]byte(asked.Message)), key)
		require.NoError(t, err)
		signature[64] += 27
		return gin.H{"nonce": asked.Nonce, "signature": hexutil.Bytes(signature)}
	}
	router := gin.New()
	router.Any("/v1/orders", s.Authenticate)
	status := func(method, token string) int {
		w, r := httptest.NewRecorder(), httptest.NewRequest(method, "/v1/orders", nil)
		r.Header = web.Bearer(token)
		router.ServeHTTP(w, r)
		return w.Code
	}

	_, err = post(s.PostSignIn, gin.H{"wallet": common.Address{1}})
	require.Equal(t, "wrong-wallet", problem.Code(err))
	signed, late := signIn(), signIn()
	opened, err := post(s.PostSession, signed)
	require.NoError(t, err)
	_, err = post(s.PostSession, signed)
	require.Equal(t, "sign-in-expired", problem.Code(err))
	require.Equal(t, http.StatusOK, status(http.MethodGet, opened.Token))
	require.Equal(t, http.StatusForbidden, status(http.MethodPost, opened.Token))
	require.Equal(t, http.StatusOK, status(http.MethodPost, "secret"))

	now.Skip(signInLifetime + time.Second)
	_, err = post(s.PostSession, late)
	require.Equal(t, "sign-in-expired", problem.Code(err))
	now.Skip(sessionLifetime)
	require.Equal(t, http.StatusUnauthorized, status(http.MethodGet, opened.Token))
}

func TestASignInNamesTheSiteAsABrowserWritesIt(t *testing.T) {
	for own, origin := range map[string]string{"https://Host.example:443": "https://host.example", "http://[::1]:80/base": "http://[::1]",
		"https://host.example:8443": "https://host.example:8443", "https://host.example:80": "https://host.example:80"} {
		s, r := New(nil, Config{URL: own}), httptest.NewRequest(http.MethodPost, "/", nil)
		r.Header.Set("Origin", origin)
		site, err := s.site(r)
		require.NoError(t, err)
		require.Equal(t, origin, site.String())
		r.Header.Set("Origin", origin+"1")
		_, err = s.site(r)
		require.Equal(t, "wrong-site", problem.Code(err))
	}
}
