// Writes arrays.root and collections.root. Each value is a simple function of its entry k and its indices, which the tests repeat.
#include <ROOT/RNTupleModel.hxx>
#include <ROOT/RNTupleWriter.hxx>
#include <ROOT/RVec.hxx>
#include <TFile.h>
#include <TTree.h>

const int N = 300;

struct Track { float pt; int hits[2]; };
struct Event {
  int n;
  double *counted;     //[n]
  float matrix[2][3];
  std::vector<float> vector;
  Double32_t plain;
  Double32_t angle;    //[-pi,pi,20]
  Float16_t pair[2];   //[0,0,10]
  std::vector<Track> tracks;
};

#ifdef __ROOTCLING__
#pragma link C++ class std::vector<std::vector<double>>+;
#pragma link C++ class std::vector<Track>+;
#endif

double value(int k, int i, int j = 0) { return k + i / 4. + j / 16.; }

template <class V> void fillVector(V &vector, int k) {
  vector.clear();
  for (int i = 0; i < k % 4; i++) vector.push_back(value(k, i));
}

void fillNested(std::vector<std::vector<double>> &nested, int k) {
  nested.assign(k % 4, {});
  for (int i = 0; i < k % 4; i++) for (int j = 0; j < (k + i) % 3; j++) nested[i].push_back(value(k, i, j));
}

// WriteTObject leaves the last baskets in the tree's record.
void tree(TFile &file, const char *name, bool withoutOffsets, bool kept) {
  TTree tree(name, "");
  ROOT::TIOFeatures features;
  if (withoutOffsets) features.Set(ROOT::Experimental::EIOFeatures::kGenerateOffsetMap);
  tree.SetIOFeatures(features);
  int n; float fixed[3], counted[3], one[1]; double matrix[2][3], rows[3][2]; Long64_t wide[3];
  struct { int m; float x[3]; } list;
  std::vector<float> vector; std::vector<bool> flags; std::vector<ULong64_t> ids; std::vector<std::vector<double>> nested; ROOT::RVecD rvec;
  std::vector<std::string> words;
  tree.Branch("n", &n); tree.Branch("fixed", fixed, "fixed[3]/F"); tree.Branch("one", one, "one[1]/F");
  tree.Branch("counted", counted, "counted[n]/F", 1000); tree.Branch("wide", wide, "wide[n]/L");
  tree.Branch("matrix", matrix, "matrix[2][3]/D"); tree.Branch("rows", rows, "rows[n][2]/D");
  tree.Branch("list", &list, "m/I:x[m]/F"); tree.Branch("vector", &vector, 2000); tree.Branch("flags", &flags); tree.Branch("ids", &ids);
  tree.Branch("nested", &nested); tree.Branch("rvec", &rvec); tree.Branch("words", &words);
  for (int k = 0; k < N; k++) {
    n = list.m = k % 4; one[0] = k; flags.clear(); ids.clear();
    for (int i = 0; i < 3; i++) {
      fixed[i] = counted[i] = list.x[i] = value(k, i); wide[i] = (1LL << 60) + k + i;
      for (int j = 0; j < 2; j++) { rows[i][j] = value(k, i, j); matrix[j][i] = value(k, j, i); }
      if (i < n) { flags.push_back(k % 3 == i); ids.push_back(wide[i]); }
    }
    fillVector(vector, k); fillVector(rvec, k); fillNested(nested, k);
    tree.Fill();
  }
  if (kept) file.WriteTObject(&tree); else tree.Write();
}

void packed() {
  TTree tree("packed", "");
  int n; Double32_t d[3], matrix[2][2]; Float16_t f[3];
  tree.Branch("n", &n);
  tree.Branch("d", d, "d/d"); tree.Branch("dRange", d, "dRange/d[-128,128]"); tree.Branch("dBits", d, "dBits/d[-128,128,12]");
  tree.Branch("dMantissa", d, "dMantissa/d[0,0,11]"); tree.Branch("dFixed", d, "dFixed[3]/d[-128,128,12]");
  tree.Branch("dCounted", d, "dCounted[n]/d[-128,128,12]"); tree.Branch("dMatrix", matrix, "dMatrix[2][2]/d[-128,128,12]");
  tree.Branch("f", f, "f/f"); tree.Branch("fBits", f, "fBits/f[-128,128,12]"); tree.Branch("fMantissa", f, "fMantissa/f[0,0,11]");
  tree.Branch("fFixed", f, "fFixed[3]/f"); tree.Branch("fCounted", f, "fCounted[n]/f");
  for (int k = 0; k < N; k++) {
    n = k % 4;
    for (int i = 0; i < 3; i++) d[i] = f[i] = value(k, i) / 2 - 75;
    for (int i = 0; i < 2; i++) for (int j = 0; j < 2; j++) matrix[i][j] = value(k, i, 2 * j) / 2 - 75;
    tree.Fill();
  }
  tree.Write();
}

void objects() {
  TTree tree("objects", "");
  double counted[3];
  Event event;
  event.counted = counted;
  tree.Branch("event", &event);
  for (int k = 0; k < N; k++) {
    event.n = k % 4; event.plain = k; event.angle = k / 100.; event.tracks.clear();
    fillVector(event.vector, k);
    for (int i = 0; i < 3; i++) {
      counted[i] = value(k, i);
      for (int j = 0; j < 2; j++) { event.matrix[j][i] = value(k, j, i); event.pair[j] = j - k; }
      if (i < event.n) event.tracks.push_back({float(value(k, i)), {k, k + i}});
    }
    tree.Fill();
  }
  tree.Write();
}

void collections() {
  auto model = ROOT::RNTupleModel::Create();
  auto fixed = model->MakeField<std::array<float, 3>>("fixed"); auto matrix = model->MakeField<std::array<std::array<double, 3>, 2>>("matrix");
  auto vector = model->MakeField<std::vector<float>>("vector"); auto rvec = model->MakeField<ROOT::RVecD>("rvec");
  auto rows = model->MakeField<std::vector<std::array<double, 2>>>("rows"); auto nested = model->MakeField<std::vector<std::vector<double>>>("nested");
  auto flags = model->MakeField<std::vector<bool>>("flags"); auto ids = model->MakeField<std::vector<std::uint64_t>>("ids");
  auto tracks = model->MakeField<std::vector<Track>>("tracks"); model->MakeField<std::vector<std::string>>("words");
  model->AddProjectedField(std::make_unique<ROOT::RField<ROOT::RVecF>>("counted"), [](auto name) { return name == "counted" ? "tracks" : "tracks._0.pt"; });
  ROOT::RNTupleWriteOptions options;
  options.SetInitialUnzippedPageSize(128);
  options.SetMaxUnzippedPageSize(512);
  auto writer = ROOT::RNTupleWriter::Recreate(std::move(model), "arrays", "collections.root", options);
  auto updater = writer->CreateModelUpdater().release();
  std::shared_ptr<std::vector<float>> late; std::shared_ptr<std::array<float, 3>> lateFixed;
  for (int k = 0; k < N; k++) {
    if (k == 150) {
      updater->BeginUpdate();
      late = updater->MakeField<std::vector<float>>("late"); lateFixed = updater->MakeField<std::array<float, 3>>("lateFixed");
      updater->CommitUpdate();
    }
    rows->clear(); flags->clear(); ids->clear(); tracks->clear();
    for (int i = 0; i < 3; i++) {
      (*fixed)[i] = value(k, i);
      for (int j = 0; j < 2; j++) (*matrix)[j][i] = value(k, j, i);
      if (i >= k % 4) continue;
      rows->push_back({value(k, i, 0), value(k, i, 1)}); flags->push_back(k % 3 == i); ids->push_back((1LL << 60) + k + i);
      tracks->push_back({float(value(k, i)), {k, k + i}});
    }
    fillVector(*vector, k); fillVector(*rvec, k); fillNested(*nested, k);
    if (late) { *late = *vector; *lateFixed = *fixed; }
    writer->Fill();
    if (k % 100 == 99) writer->CommitCluster();
  }
}

void arrays() {
  {
    TFile file("arrays.root", "recreate", "", 101);
    tree(file, "arrays", false, false); tree(file, "kept", false, true); tree(file, "withoutOffsets", true, false);
    packed(); objects();
  }
  collections();
}
