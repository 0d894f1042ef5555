package gradebook

import (
	"fmt"
	"slices"
	"strings"
)

// pairing links the people of a list (a roster or a worksheet) with the authors
// of submissions, one to one, by index.
type pairing struct {
	listed, authors               []Person
	authorOf, listedOf            map[int]int
	doubtedListed, doubtedAuthors map[int]bool
	notes                         []string
}

// evidence is one way of telling that two records are about one person: they
// share a token. Empty tokens do not count.
type evidence struct {
	ofListed, ofAuthor func(Person) []string
	// needsLikeNames is set where a token can be shared by chance.
	needsLikeNames bool
}

// allEvidence goes from the strongest to the weakest.
var allEvidence = []evidence{
	{canvasID, canvasID, false},
	{participant, participant, true}, // in a download by teams, the number is the team's
	{handles, handles, false},
	{func(p Person) []string { return []string{p.ID} }, canvasID, true},
	{exactName, exactName, false},
	{nameInAnyOrder, func(p Person) []string { return []string{squeeze(p.Name)} }, false},
	{func(p Person) []string { return append(mailbox(p), p.Login) }, func(p Person) []string { return append(mailbox(p), handles(p)...) }, false},
	{func(p Person) []string { return append(handles(p), oneWordName(p)) }, repositoryOwners, false},
}

func canvasID(p Person) []string    { return []string{p.CanvasID} }
func participant(p Person) []string { return []string{p.Participant} }

// handles are the identifiers that a school gives out. A folder may be named with any of them.
func handles(p Person) []string {
	tokens := []string{p.ID, p.Login, p.Email}
	if !strings.Contains(p.Name, " ") && strings.ContainsAny(p.Name, "0123456789@") || p.Name == p.Key {
		tokens = append(tokens, p.Name)
	}
	for i, token := range tokens {
		tokens[i] = strings.TrimLeft(strings.ToLower(token), "0") // spreadsheets drop leading zeros
	}
	return tokens
}

func mailbox(p Person) []string {
	box, _, _ := strings.Cut(strings.ToLower(p.Email), "@")
	return []string{box}
}

func oneWordName(p Person) string {
	if strings.Contains(p.Name, " ") {
		return ""
	}
	return strings.ToLower(p.Name)
}

// exactName is the name with its accents, given name first.
func exactName(p Person) []string {
	last, first, _ := strings.Cut(p.Name, ",")
	return []string{strings.Join(nameWords(first+" "+last), " ")}
}

// nameInAnyOrder starts the name at each of its words, since systems disagree on
// whether the family name comes first and on where it begins.
func nameInAnyOrder(p Person) []string {
	words := bareWords(p.Name)
	var tokens []string
	for i := range words {
		tokens = append(tokens, strings.Join(slices.Concat(words[i:], words[:i]), ""))
	}
	return tokens
}

// repositoryOwners are the endings of a folder's name such as "hw5-login".
func repositoryOwners(p Person) []string {
	var tokens []string
	if p.Name != p.Key {
		return nil
	}
	for i, char := range p.Name {
		if char == '-' || char == '_' {
			tokens = append(tokens, strings.ToLower(p.Name[i+1:]))
		}
	}
	return tokens
}

// contradict reports whether two records give different ids from one system.
func contradict(a, b Person) bool {
	differ := func(x, y string) bool { return x != "" && y != "" && x != y }
	return differ(a.CanvasID, b.CanvasID) || differ(a.Participant, b.Participant)
}

// likeNames reports whether the names have a word in common, or one is not known.
func likeNames(listed, author Person) bool {
	name := squeeze(author.Name)
	if listed.Name == "" || name == "" || name == "participant" || name == squeeze(listed.Name) {
		return true
	}
	return slices.ContainsFunc(bareWords(listed.Name), func(word string) bool {
		return len(word) > 1 && strings.Contains(name, word)
	})
}

func pair(listed, authors []Person) pairing {
	p := pairing{listed: listed, authors: authors, authorOf: map[int]int{}, listedOf: map[int]int{},
		doubtedListed: map[int]bool{}, doubtedAuthors: map[int]bool{}}
	for _, kind := range allEvidence {
		p.apply(kind)
	}
	return p
}

// apply pairs those whom this evidence points at each other and at nobody else.
// Doubt is final: weaker evidence does not settle it.
func (p *pairing) apply(kind evidence) {
	holders := map[string][]int{}
	for i, person := range p.listed {
		if _, paired := p.authorOf[i]; !paired {
			for _, token := range kind.ofListed(person) {
				holders[token] = append(holders[token], i)
			}
		}
	}
	delete(holders, "")
	fits, claims := make([][]int, len(p.authors)), map[int]int{}
	for i, author := range p.authors {
		if _, paired := p.listedOf[i]; paired || p.doubtedAuthors[i] {
			continue
		}
		for _, token := range kind.ofAuthor(author) {
			for _, holder := range holders[token] {
				if !slices.Contains(fits[i], holder) && !contradict(p.listed[holder], author) {
					fits[i] = append(fits[i], holder)
					claims[holder]++
				}
			}
		}
	}
	for i, holders := range fits {
		if len(holders) == 0 {
			continue
		}
		only := holders[0]
		switch {
		case len(holders) > 1 || claims[only] > 1 || p.doubtedListed[only]:
			p.doubt(i, holders, "there is more than one way to match them")
		case kind.needsLikeNames && !likeNames(p.listed[only], p.authors[i]):
			p.doubt(i, holders, "the number agrees but the name does not")
		default:
			p.listedOf[i], p.authorOf[only] = only, i
		}
	}
}

func (p *pairing) doubt(author int, holders []int, reason string) {
	p.doubtedAuthors[author] = true
	var labels []string
	for _, holder := range holders {
		p.doubtedListed[holder] = true
		labels = append(labels, p.listed[holder].label())
	}
	p.notes = append(p.notes, fmt.Sprintf("the submission of %s may be from %s, but %s; enter that grade yourself",
		p.authors[author].label(), strings.Join(labels, " or "), reason))
}
