package modsgen

// Research is what SwePub and LUP ask for beyond a deposit.
type Research struct {
	Source       string   `sheet:"source"`
	Organisation []string `sheet:"organisation"`
	OutputType   string   `sheet:"output_type"`
	ContentType  string   `sheet:"content_type"`
	Status       string   `sheet:"status"`
	Subjects     []string `sheet:"subject"`
}

// Affiliation is where an author works.
type Affiliation struct {
	Name    string `sheet:"name"`
	ID      string `sheet:"id"`
	Country string `sheet:"country"`
}
