package download

import (
	"cmp"
	"net/url"
	"slices"
	"strings"
)

// Hosts are those that files may come from.
type Hosts []host

type host struct {
	name string
	port string // "" for any
}

// webPorts stands for 80 and 443 alike, since an old http link leads on to https.
const webPorts = "web"

// Add takes a host's name for all its ports, and a name with a port, or an address, for that port alone.
// It reports whether the text is one of these.
func (h *Hosts) Add(text string) bool {
	text = strings.TrimSpace(text)
	isAddress := strings.Contains(text, "://")
	if !isAddress {
		text = "https://" + text
	}
	address, err := url.Parse(text)
	if err != nil || !isWeb(address) || strings.Contains(address.Host, "*") {
		return false
	}
	added := hostOf(address)
	if !isAddress && address.Port() == "" {
		added.port = ""
	}
	*h = append(*h, added)
	return true
}

// Allow reports whether the address is on one of the hosts.
func (h Hosts) Allow(address *url.URL) bool {
	asked := hostOf(address)
	return isWeb(address) && slices.ContainsFunc(h, func(allowed host) bool {
		return allowed.name == asked.name && cmp.Or(allowed.port, asked.port) == asked.port
	})
}

func isWeb(address *url.URL) bool {
	return address.Hostname() != "" && (address.Scheme == "http" || address.Scheme == "https")
}

func hostOf(address *url.URL) host {
	port := address.Port()
	if port == "" || port == "80" || port == "443" {
		port = webPorts
	}
	return host{name: strings.ToLower(address.Hostname()), port: port}
}
