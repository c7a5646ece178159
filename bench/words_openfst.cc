// OpenFst on the word task, for words.ts.
//
//   words_openfst EDITS LEXICON < inputs
//
// EDITS (heard to said) and LEXICON (said to word) are lists of arcs: from, to, input, output, cost. Each line of
// input is a string of labels. Prints the five best words of each line, and then the seconds that the search took.
#include <fst/fstlib.h>

#include <ctime>
#include <fstream>
#include <iostream>
#include <sstream>

using namespace fst;
using State = StdArc::StateId;
using Nearer = internal::StateWeightCompare<State, NaturalLess<TropicalWeight>>;
using Base = ShortestFirstQueue<State, Nearer>;

constexpr size_t kBest = 5;
const NaturalLess<TropicalWeight> kLess;

// An arc to state -1 makes its source final.
StdVectorFst ReadArcs(const char *file) {
  StdVectorFst result;
  std::ifstream lines(file);
  int from, to, input, output;
  float cost;
  while (lines >> from >> to >> input >> output >> cost) {
    while (result.NumStates() <= std::max(from, to)) result.AddState();
    if (to < 0) result.SetFinal(from, cost);
    else result.AddArc(from, StdArc(input, output, cost, to));
  }
  result.SetStart(0);
  ArcSort(&result, StdILabelCompare());
  return result;
}

// Best first, so that the search is exact and yet stops at the fifth word. A final state's loop names its word.
class UntilEnough : public Base {
 public:
  UntilEnough(const StdFst &graph, const std::vector<TropicalWeight> &distance)
      : Base(Nearer(distance, kLess)), graph_(graph) {}
  void Dequeue() override {
    const State state = Head();
    if (graph_.Final(state) != TropicalWeight::Zero()) {
      const int word = ArcIterator<StdFst>(graph_, state).Value().olabel;
      if (std::find(words.begin(), words.end(), word) == words.end()) words.push_back(word);
    }
    Base::Dequeue();
  }
  bool Empty() const override { return words.size() >= kBest || Base::Empty(); }
  std::vector<int> words;

 private:
  const StdFst &graph_;
};

int main(int, char **argv) {
  StdVectorFst graph;
  Compose(ReadArcs(argv[1]), ReadArcs(argv[2]), &graph);
  ArcSort(&graph, StdILabelCompare());

  const auto started = std::clock();
  for (std::string line; std::getline(std::cin, line);) {
    StdVectorFst heard;
    State last = heard.AddState();
    heard.SetStart(last);
    std::istringstream labels(line);
    for (int label; labels >> label; ++last) heard.AddArc(last, StdArc(label, label, 0, heard.AddState()));
    heard.SetFinal(last, 0);
    const StdComposeFst paths(heard, graph);
    std::vector<TropicalWeight> distance;
    UntilEnough queue(paths, distance);
    ShortestDistance(paths, &distance, ShortestDistanceOptions<StdArc, UntilEnough, AnyArcFilter<StdArc>>(&queue, {}));
    for (int word : queue.words) std::cout << word << ' ';
    std::cout << '\n';
  }
  std::cout << static_cast<double>(std::clock() - started) / CLOCKS_PER_SEC << '\n';
}
