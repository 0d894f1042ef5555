// Package platform fits the grader to other people's systems: it writes the files
// that a CI service, Gradescope or a cluster needs, and checks within their time.
// docs/ci.md describes each. It may import engine and the stages before it.
package platform
