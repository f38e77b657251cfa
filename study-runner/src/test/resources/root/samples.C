// Writes the files that README.md lists. Each value is a simple function of its entry k, which the tests repeat.
#include <ROOT/RNTupleModel.hxx>
#include <ROOT/RNTupleWriter.hxx>

const int N = 300;

void fill(TTree &tree, int entries) {
  static double x;
  if (!tree.GetBranch("x")) tree.Branch("x", &x, "x/D", 500);
  for (int k = tree.GetEntries(); k < entries; k++) { x = k; tree.Fill(); }
}

void kinds() {
  TFile file("kinds.root", "recreate", "", 101);
  file.mkdir("Tuple")->mkdir("Inner")->cd();
  TTree tree("Kinds", "");
  bool flag; Char_t i8; UChar_t u8; Short_t i16; UShort_t u16; Int_t i32, n; UInt_t u32; Long64_t i64; ULong64_t u64; Long_t wide;
  float f32, fixed[3] = {}, varying[3] = {}; double f64; Double32_t packed; char text[4] = "B+";
  struct { double mass; float pair[2]; int id; } list = {};
  std::vector<double> vector(2);
  TAttMarker marker, other;
  tree.Branch("flag", &flag); tree.Branch("i8", &i8, "i8/B"); tree.Branch("u8", &u8); tree.Branch("i16", &i16);
  tree.Branch("u16", &u16); tree.Branch("i32", &i32); tree.Branch("u32", &u32); tree.Branch("i64", &i64);
  tree.Branch("u64", &u64); tree.Branch("wide", &wide); tree.Branch("f32", &f32); tree.Branch("f64", &f64, "f64/D", 500);
  tree.Branch("n", &n); tree.Branch("fixed", fixed, "fixed[3]/F"); tree.Branch("varying", varying, "varying[n]/F");
  tree.Branch("packed", &packed, "packed/d[0,300,12]"); tree.Branch("text", text, "text/C"); tree.Branch("vector", &vector);
  tree.Branch("list", &list, "mass/D:pair[2]/F:id/I"); tree.Branch("marker", &marker); tree.Branch("other", &other);
  tree.Branch("twice", &f32); tree.Branch("twice", &f64);
  for (int k = 0; k < N; k++) {
    flag = k % 3 == 0; i8 = k % 100 - 50; u8 = 255 - k % 100; i16 = -100 * k; u16 = 65535 - k; i32 = -1000000 * k;
    u32 = 4294967295u - k; i64 = wide = -10000000000LL * k; u64 = (1ULL << 63) + (ULong64_t(k) << 40);
    f32 = k / 4.f; f64 = packed = k / 3.; n = k % 3; list.mass = k + 0.5; list.id = -k;
    marker.SetMarkerSize(k / 2.f); other.SetMarkerSize(k / 8.f);
    tree.Fill();
  }
  TBranch *late = tree.Branch("late", &f64);
  for (int k = 0; k < 10; k++) late->Fill();
  tree.Write();

  file.cd();
  TNtupleD ntuple("ntuple", "", "x");
  for (double k = 0; k < N; k++) ntuple.Fill(&k);
  ntuple.Write();
  TTree empty("empty", "");
  fill(empty, 0);
  empty.Write();

  double edges[] = {0, 1, 3, 7};
  TH2C c("TH2C", "", 3, edges, 2, -1, 1); TH2S s("TH2S", "", 3, edges, 2, -1, 1); TH2I i("TH2I", "", 3, edges, 2, -1, 1);
  TH2L l("TH2L", "", 3, edges, 2, -1, 1); TH2F f("TH2F", "", 3, edges, 2, -1, 1); TH2D d("TH2D", "", 3, edges, 2, -1, 1);
  d.Sumw2();
  d.GetXaxis()->SetBinLabel(1, "first");
  d.GetListOfFunctions()->Add(new TNamed("note", ""));
  for (TH2 *h : std::vector<TH2 *>{&c, &s, &i, &l, &f, &d}) {
    for (int x = 0; x < 5; x++) for (int y = 0; y < 4; y++) h->SetBinContent(x, y, x - 10 * y);
    h->Write();
  }
  TProfile2D("profile", "", 2, 0, 1, 2, 0, 1).Write();
}

// WriteTObject does not flush, so the last basket stays in the tree's record.
void cycles() {
  TFile file("cycles.root", "recreate", "", 0);
  TTree tree("tree", "");
  for (int entries : {100, N}) { fill(tree, entries); file.WriteTObject(&tree); }
}

// A record above 16 MB is compressed in several blocks.
void blocks() {
  TFile file("blocks.root", "recreate", "", 505);
  TTree tree("tree", "");
  double x;
  tree.SetAutoFlush(0);
  tree.Branch("x", &x, "x/D", 20000000);
  for (int k = 0; k < 2200000; k++) { x = k % 7; tree.Fill(); }
  tree.Write();
}

// Copies of a file that is still open, as a crash would leave it.
void unclosed() {
  TFile file("open.root", "recreate");
  TTree tree("tree", "");
  fill(tree, 100);
  tree.AutoSave();
  gSystem->CopyFile("open.root", "unclosed.root", true);
  tree.AutoSave("SaveSelf");
  gSystem->CopyFile("open.root", "unclosed-saved.root", true);
  gSystem->Unlink("open.root");
}

// A file beyond 4 GB, of which only the start and the end are kept. Nothing refers to the filling between them.
void wide() {
  {
    TFile file("wide.root", "recreate", "", 0);
    std::vector<char> filling(100000000);
    TTree filler("filler", "");
    filler.SetAutoSave(0);
    filler.Branch("filling", filling.data(), "filling[100000000]/B");
    for (int k = 0; k < 44; k++) filler.Fill();
    filler.FlushBaskets();
    file.mkdir("far")->cd();
    TTree tree("tree", "");
    fill(tree, N);
    tree.Write();
  }
  gSystem->Exec("(head -c 1000 wide.root; tail -c 25000 wide.root) > wide.ends; rm wide.root");
}

void fields() {
  using ROOT::ENTupleColumnType;
  auto model = ROOT::RNTupleModel::Create();
  auto flag = model->MakeField<bool>("flag"); auto i8 = model->MakeField<std::int8_t>("i8"); auto u8 = model->MakeField<std::uint8_t>("u8");
  auto i16 = model->MakeField<std::int16_t>("i16"); auto u16 = model->MakeField<std::uint16_t>("u16");
  auto i32 = model->MakeField<std::int32_t>("i32"); auto u32 = model->MakeField<std::uint32_t>("u32");
  auto i64 = model->MakeField<std::int64_t>("i64"); auto u64 = model->MakeField<std::uint64_t>("u64");
  auto f32 = model->MakeField<float>("f32"); auto f64 = model->MakeField<double>("f64");
  auto text = model->MakeField<std::string>("text"); auto vector = model->MakeField<std::vector<double>>("vector");
  model->MakeField<std::array<float, 3>>("fixed");
  auto pair = model->MakeField<std::pair<double, int>>("pair"); auto atomic = model->MakeField<std::atomic<int>>("atomic");
  for (std::string name : {"half", "truncated", "quantised", "twoWays"}) {
    auto field = std::make_unique<ROOT::RField<float>>(name);
    if (name == "half") field->SetHalfPrecision();
    if (name == "truncated") field->SetTruncated(19);
    if (name == "quantised") field->SetQuantized(9, {-37.5, 90.25});
    if (name == "twoWays") field->SetColumnRepresentatives({{ENTupleColumnType::kReal32}, {ENTupleColumnType::kSplitReal32}});
    model->AddField(std::move(field));
  }
  model->AddProjectedField(ROOT::RFieldBase::Create("n", "ROOT::RNTupleCardinality<std::uint32_t>").Unwrap(), [](auto) { return "vector"; });
  model->AddProjectedField(std::make_unique<ROOT::RField<double>>("alias"), [](auto) { return "f64"; });
  ROOT::RNTupleWriteOptions options;
  options.SetInitialUnzippedPageSize(128);
  options.SetMaxUnzippedPageSize(512);
  auto writer = ROOT::RNTupleWriter::Recreate(std::move(model), "Kinds", "fields.root", options);
  std::shared_ptr<double> late;
  for (int k = 0; k < N; k++) {
    if (k == 150) {
      auto updater = writer->CreateModelUpdater();
      updater->BeginUpdate();
      late = updater->MakeField<double>("late");
      updater->CommitUpdate();
    }
    *flag = k % 3 == 0; *i8 = k % 100 - 50; *u8 = 255 - k % 100; *i16 = -100 * k; *u16 = 65535 - k; *i32 = -1000000 * k;
    *u32 = 4294967295u - k; *i64 = -10000000000LL * k; *u64 = (1ULL << 63) + (ULong64_t(k) << 40);
    *f32 = k / 4.f; *f64 = k / 3.; *text = "B+"; vector->resize(k % 3); *pair = {k + 0.5, -k}; *atomic = k;
    for (auto name : {"half", "truncated", "quantised", "twoWays"}) *writer->GetModel().GetDefaultEntry().GetPtr<float>(name) = k / 4.f - 37.5f;
    if (late) *late = k;
    writer->Fill();
    if (k % 100 == 99) {
      writer->CommitCluster(k == 99);
      auto &twoWays = const_cast<ROOT::RFieldBase &>(writer->GetModel().GetConstField("twoWays"));
      ROOT::Internal::RFieldRepresentationModifier::SetPrimaryColumnRepresentation(twoWays, k == 99);
    }
  }
}

void samples() { kinds(); cycles(); blocks(); unclosed(); wide(); fields(); }
