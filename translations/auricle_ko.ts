<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko_KR">
<context>
    <name>Auricle</name>
    <message>
        <source>{} item</source>
        <translation>음원 {}개</translation>
    </message>
    <message>
        <source>{} channel</source>
        <translation>{}채널</translation>
    </message>
    <message>
        <source>{} pair</source>
        <translation>{}쌍</translation>
    </message>
    <message>
        <source>Stopped. The scores so far are stored; run the same command to go on.</source>
        <translation>중단했습니다. 지금까지의 지표는 저장되었으며, 같은 명령을 실행하면 이어서 계산합니다.</translation>
    </message>
    <message>
        <source>{} trial</source>
        <translation>시행 {}회</translation>
    </message>
    <message>
        <source>Cannot write the results. Check where standard output goes.</source>
        <translation>결과를 쓸 수 없습니다. 표준 출력이 어디로 향하는지 확인하십시오.</translation>
    </message>
    <message>
        <source>{} listener</source>
        <translation>청취자 {}명</translation>
    </message>
    <message>
        <source>{} rating</source>
        <translation>평점 {}개</translation>
    </message>
    <message>
        <source>There is no display to open a window on. Run this on a desktop; &apos;auricle --help&apos; lists the commands that need none.</source>
        <translation>창을 열 디스플레이가 없습니다. 데스크톱에서 실행하십시오. 디스플레이가 필요 없는 명령은 &apos;auricle --help&apos;에서 볼 수 있습니다.</translation>
    </message>
    <message>
        <source>The session of &apos;{}&apos; is open in another window. Carry on there, or close it first.</source>
        <translation>&apos;{}&apos;의 세션이 다른 창에 열려 있습니다. 그 창에서 계속하거나 먼저 그 창을 닫으십시오.</translation>
    </message>
    <message>
        <source>Sound set-up</source>
        <translation>소리 설정</translation>
    </message>
    <message>
        <source>Not saved: %1</source>
        <translation>저장되지 않았습니다: %1</translation>
    </message>
    <message>
        <source>Your consent</source>
        <translation>참여 동의</translation>
    </message>
    <message>
        <source>Listening test</source>
        <translation>청취 평가</translation>
    </message>
    <message>
        <source>A few questions</source>
        <translation>간단한 설문</translation>
    </message>
    <message>
        <source>Part %1 of %2</source>
        <translation>파트 %1 / %2</translation>
    </message>
    <message>
        <source>These grades do not count</source>
        <translation>이 점수는 반영되지 않습니다</translation>
    </message>
    <message>
        <source>Sound lost</source>
        <translation>소리 끊김</translation>
    </message>
    <message>
        <source>This sound device is not the sound card itself. A sound server behind it may slow the switching, resample, mix channels or change the level unseen.</source>
        <translation>이 사운드 장치는 사운드 카드 자체가 아닙니다. 뒤에 있는 사운드 서버가 모르는 사이에 전환을 늦추거나, 리샘플링하거나, 채널을 섞거나, 레벨을 바꿀 수 있습니다.</translation>
    </message>
    <message>
        <source>No sound device</source>
        <translation>사운드 장치 없음</translation>
    </message>
    <message>
        <source>&apos;{}&apos; has {} outputs, and the study needs {}. Choose another device.</source>
        <translation>&apos;{}&apos; 장치의 출력은 {}개인데 실험에는 {}개가 필요합니다. 다른 장치를 선택하십시오.</translation>
    </message>
    <message>
        <source>The sound device was lost. Connect it, and try again.</source>
        <translation>사운드 장치의 연결이 끊겼습니다. 연결하고 다시 시도하십시오.</translation>
    </message>
    <message>
        <source>Loading the audio</source>
        <translation>오디오 불러오는 중</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>측정 중</translation>
    </message>
    <message>
        <source>Measuring; the input is at {:.0f} dBFS</source>
        <translation>측정 중, 입력 {:.0f} dBFS</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 파일을 저장했습니다.</translation>
    </message>
    <message>
        <source>Add the excerpts first.</source>
        <translation>먼저 음원을 추가하십시오.</translation>
    </message>
    <message>
        <source>Designing the inverse filter</source>
        <translation>역필터 설계 중</translation>
    </message>
    <message>
        <source>Replace this study&apos;s material?</source>
        <translation>이 실험의 자료를 바꾸시겠습니까?</translation>
    </message>
    <message>
        <source>Its parts and their audio make way for the earphone test.</source>
        <translation>기존 파트와 오디오가 이어폰 평가로 대체됩니다.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>바꾸기</translation>
    </message>
    <message>
        <source>Preparing the audio</source>
        <translation>오디오 준비 중</translation>
    </message>
    <message>
        <source>The earphone test is ready. Audition it under Material, and start its sessions under Panel.</source>
        <translation>이어폰 평가가 준비되었습니다. 자료 페이지에서 들어 보고 패널 페이지에서 세션을 시작하십시오.</translation>
    </message>
    <message>
        <source>Discard these changes?</source>
        <translation>변경 내용을 버리시겠습니까?</translation>
    </message>
    <message>
        <source>The study goes back to what was last prepared.</source>
        <translation>실험이 마지막으로 준비한 상태로 돌아갑니다.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>버리기</translation>
    </message>
    <message>
        <source>Looking at the files</source>
        <translation>파일 살펴보는 중</translation>
    </message>
    <message>
        <source>Scoring</source>
        <translation>지표 계산 중</translation>
    </message>
    <message>
        <source>Every stimulus has its scores. Choose one under Show, or see them beside the results.</source>
        <translation>모든 평가음의 지표를 계산했습니다. &apos;표시&apos;에서 지표를 선택하거나 결과와 나란히 보십시오.</translation>
    </message>
    <message>
        <source>Cancelled. The scores so far are kept.</source>
        <translation>취소했습니다. 지금까지 계산한 지표는 유지됩니다.</translation>
    </message>
    <message>
        <source>A full-scale sine plays at %1 dB SPL. Loudness matching and scoring use that from now on.</source>
        <translation>풀스케일 사인파는 %1 dB SPL로 재생됩니다. 이제부터 라우드니스 맞추기와 지표 계산에 이 값을 사용합니다.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>파일(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New study…</source>
        <translation>새 실험(&amp;N)…</translation>
    </message>
    <message>
        <source>New from a plan or webMUSHRA…</source>
        <translation>계획 파일이나 webMUSHRA로 만들기…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>열기(&amp;O)…</translation>
    </message>
    <message>
        <source>Recent studies</source>
        <translation>최근 실험</translation>
    </message>
    <message>
        <source>Demos</source>
        <translation>데모</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>사본 저장…</translation>
    </message>
    <message>
        <source>Save a copy without listeners…</source>
        <translation>청취자 없는 사본 저장…</translation>
    </message>
    <message>
        <source>Write the report…</source>
        <translation>보고서 작성…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>닫기(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>끝내기(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>보기(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>설정(&amp;S)</translation>
    </message>
    <message>
        <source>Sound device…</source>
        <translation>사운드 장치…</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>색상 테마</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>시스템 설정 따름</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>밝게</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>어둡게</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>언어</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>도움말(&amp;H)</translation>
    </message>
    <message>
        <source>About Auricle</source>
        <translation>Auricle 정보</translation>
    </message>
    <message>
        <source>Free software under the GNU GPL, version 3 or later. The Korean translation is model-made.</source>
        <translation>GNU GPL 버전 3 이상에 따른 자유 소프트웨어입니다. 한국어 번역은 AI 모델이 작성했습니다.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>파일</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>원음</translation>
    </message>
    <message>
        <source>Contributing bands (Bark)</source>
        <translation>기여 대역 (Bark)</translation>
    </message>
    <message>
        <source>Reading the study</source>
        <translation>실험 읽는 중</translation>
    </message>
    <message>
        <source>Saving the study</source>
        <translation>실험 저장 중</translation>
    </message>
    <message>
        <source>Looking for sound devices</source>
        <translation>사운드 장치 찾는 중</translation>
    </message>
    <message>
        <source>The default</source>
        <translation>기본값</translation>
    </message>
    <message>
        <source>Sound device</source>
        <translation>사운드 장치</translation>
    </message>
    <message>
        <source>For sessions, auditions and measurements</source>
        <translation>세션, 들어 보기, 측정에 사용할 장치</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>사본 저장</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>복사 중</translation>
    </message>
    <message>
        <source>Merging</source>
        <translation>병합 중</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>병합</translation>
    </message>
    <message>
        <source>Two listeners are called %1. Give the one from the copy another pseudonym, or none to leave them out.</source>
        <translation>가명이 %1인 청취자가 둘입니다. 사본의 청취자에게 다른 가명을 지정하거나, 제외하려면 비워 두십시오.</translation>
    </message>
    <message>
        <source>Merge without %1?</source>
        <translation>%1 없이 병합하시겠습니까?</translation>
    </message>
    <message>
        <source>They have graded the same trial differently in two copies. Those of this study stay.</source>
        <translation>이 청취자는 두 사본에서 같은 시행을 다르게 평가했습니다. 이 실험의 점수가 유지됩니다.</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>가져오는 중</translation>
    </message>
    <message>
        <source>Added %1; the study had %2 already.</source>
        <translation>%1를 추가했습니다. %2개는 이미 실험에 있었습니다.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>내보내기</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>쓰는 중</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>분석 중</translation>
    </message>
    <message>
        <source>Export the figure</source>
        <translation>그림 내보내기</translation>
    </message>
    <message>
        <source>Export the ratings</source>
        <translation>평점 내보내기</translation>
    </message>
    <message>
        <source>Write the report</source>
        <translation>보고서 작성</translation>
    </message>
    <message>
        <source>The session ended unexpectedly. Its grades are saved, and it can be resumed.</source>
        <translation>세션이 예기치 않게 끝났습니다. 점수는 저장되어 있으며 이어서 진행할 수 있습니다.</translation>
    </message>
    <message>
        <source>The study has changes that are not saved. Finish or discard them under Material or Design.</source>
        <translation>실험에 저장되지 않은 변경 내용이 있습니다. 자료 또는 설계 페이지에서 마무리하거나 버리십시오.</translation>
    </message>
    <message>
        <source>Starting the session</source>
        <translation>세션 시작 중</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>자료</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>설계</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>패널</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>Earphones</source>
        <translation>이어폰</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>미터</translation>
    </message>
    <message>
        <source>Changes here are saved once the audio is prepared, under Material.</source>
        <translation>여기서 바꾼 내용은 자료 페이지에서 오디오를 준비하면 저장됩니다.</translation>
    </message>
    <message>
        <source>Close while work is in progress?</source>
        <translation>작업이 진행 중인데 닫으시겠습니까?</translation>
    </message>
    <message>
        <source>It is cancelled.</source>
        <translation>진행 중인 작업은 취소됩니다.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Close without saving?</source>
        <translation>저장하지 않고 닫으시겠습니까?</translation>
    </message>
    <message>
        <source>The changes under Material or Design that are not saved are lost.</source>
        <translation>자료 또는 설계 페이지에서 저장하지 않은 변경 내용은 사라집니다.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>열기</translation>
    </message>
    <message>
        <source>study</source>
        <translation>실험</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>새 실험</translation>
    </message>
    <message>
        <source>Opening the study</source>
        <translation>실험 여는 중</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, then try again.</source>
        <translation>메모리가 부족합니다. 다른 프로그램을 닫고 다시 시도하십시오.</translation>
    </message>
    <message>
        <source>{}: cannot start it ({}). Build or install Auricle again.</source>
        <translation>{}: 시작할 수 없습니다({}). Auricle을 다시 빌드하거나 설치하십시오.</translation>
    </message>
    <message>
        <source>{}: it has no condition &apos;{}&apos;. Check the name against &apos;auricle analyze&apos;.</source>
        <translation>{}: &apos;{}&apos; 조건이 없습니다. &apos;auricle analyze&apos;로 이름을 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: it has no part {}. Check --part.</source>
        <translation>{}: {}번 파트가 없습니다. --part 옵션을 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: cannot make this folder ({}). Choose another.</source>
        <translation>{}: 이 폴더를 만들 수 없습니다({}). 다른 폴더를 선택하십시오.</translation>
    </message>
    <message>
        <source>Synthesising the music</source>
        <translation>음악 합성 중</translation>
    </message>
    <message>
        <source>A trial that would clip is played more quietly as a whole.</source>
        <translation>클리핑이 생길 시행은 전체를 더 작게 재생합니다.</translation>
    </message>
    <message>
        <source>The replaced study may hold grades, so it was kept as {}.</source>
        <translation>대체된 실험에 점수가 있을 수 있어 {} 파일로 보관했습니다.</translation>
    </message>
    <message>
        <source>{}: it holds both ears already. Name it alone, not as one ear.</source>
        <translation>{}: 이미 양쪽 귀가 들어 있습니다. 한쪽 귀로 지정하지 말고 단독으로 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: there are {} files for the left ear and {} for the right. Give as many for each.</source>
        <translation>{}: 왼쪽 귀 파일은 {}개, 오른쪽 귀 파일은 {}개입니다. 양쪽의 개수를 같게 하십시오.</translation>
    </message>
    <message>
        <source>Name one channel for each ear: one or two different numbers.</source>
        <translation>귀마다 채널을 하나씩 지정하십시오. 번호 하나 또는 서로 다른 번호 둘이어야 합니다.</translation>
    </message>
    <message>
        <source>{}: it has {}, and there are fewer outputs. Name an output for each.</source>
        <translation>{}: {}인데 출력은 그보다 적습니다. 채널마다 출력을 지정하십시오.</translation>
    </message>
    <message>
        <source>The excerpts together last longer than the limit of 5 minutes for a take. Record them in several.</source>
        <translation>음원을 합친 길이가 한 테이크의 한계인 5분을 넘습니다. 여러 번에 나누어 녹음하십시오.</translation>
    </message>
    <message>
        <source>The recording</source>
        <translation>녹음</translation>
    </message>
    <message>
        <source>{} dropout</source>
        <translation>소리 끊김 {}회</translation>
    </message>
    <message>
        <source>{}: it is silent or has more than two channels. Give mono or stereo music.</source>
        <translation>{}: 무음이거나 채널이 셋 이상입니다. 모노 또는 스테레오 음악을 지정하십시오.</translation>
    </message>
    <message>
        <source>The control is the monitor headphone&apos;s own recordings.</source>
        <translation>대조 조건은 모니터 헤드폰 자체의 녹음입니다.</translation>
    </message>
    <message>
        <source>The control comes from a further measurement of the monitor headphone.</source>
        <translation>대조 조건은 모니터 헤드폰을 별도로 측정하여 만들었습니다.</translation>
    </message>
    <message>
        <source>filtered by the inverse of the monitor headphone ({}; {})</source>
        <translation>모니터 헤드폰의 역필터 적용({}; {})</translation>
    </message>
    <message>
        <source>{} seating</source>
        <translation>착용 {}회</translation>
    </message>
    <message>
        <source>Filtering</source>
        <translation>필터링 중</translation>
    </message>
    <message>
        <source>Matching loudness</source>
        <translation>라우드니스 맞추는 중</translation>
    </message>
    <message>
        <source>within {:.2f} dB of the reference in the corrected band</source>
        <translation>보정 대역에서 원음과의 차이 {:.2f} dB 이내</translation>
    </message>
    <message>
        <source>{}: it is silent. Give the sweep that was played.</source>
        <translation>{}: 무음입니다. 재생한 스윕을 지정하십시오.</translation>
    </message>
    <message>
        <source>{} and {} have the same name, so they cannot be paired by it. Remove or rename one.</source>
        <translation>{} 및 {}의 이름이 같아 이름으로 짝지을 수 없습니다. 하나를 제거하거나 이름을 바꾸십시오.</translation>
    </message>
    <message>
        <source>{}: none of its sound files has the name of one in {}. Give partners the same name; the endings may differ.</source>
        <translation>{}: {}에 있는 파일과 이름이 같은 사운드 파일이 없습니다. 짝이 되는 파일의 이름을 같게 하십시오. 확장자는 달라도 됩니다.</translation>
    </message>
    <message>
        <source>For {}, these have no partner and are left out: {}.</source>
        <translation>{}: 다음 파일은 짝이 없어 제외합니다: {}.</translation>
    </message>
    <message>
        <source>{} and {}: only one is a folder. Give files, or folders.</source>
        <translation>{} 및 {}: 하나만 폴더입니다. 둘 다 파일이거나 둘 다 폴더여야 합니다.</translation>
    </message>
    <message>
        <source>Grading</source>
        <translation>등급 계산 중</translation>
    </message>
    <message>
        <source>{}: of the table and the study one is simulated and the other is not, and the two must not be mixed. Import into a new study.</source>
        <translation>{}: 표와 실험 중 한쪽만 모의 데이터이며, 둘을 섞어서는 안 됩니다. 새 실험으로 가져오십시오.</translation>
    </message>
    <message>
        <source>{} from {}</source>
        <translation>{} (출처: {})</translation>
    </message>
    <message>
        <source>these are {} ratings, and the study has no such part. State the table&apos;s method with --method, or import into a new study.</source>
        <translation>{} 평점인데 실험에는 그런 파트가 없습니다. --method로 표의 방법을 지정하거나 새 실험으로 가져오십시오.</translation>
    </message>
    <message>
        <source>the study has no condition &apos;{}&apos; of an item &apos;{}&apos;. Use the study&apos;s names, or import into a new study.</source>
        <translation>실험에 음원 &apos;{1}&apos;의 &apos;{0}&apos; 조건이 없습니다. 실험에 있는 이름을 쓰거나 새 실험으로 가져오십시오.</translation>
    </message>
    <message>
        <source>several parts have &apos;{}&apos; of &apos;{}&apos;. Choose one with --part.</source>
        <translation>음원 &apos;{1}&apos;의 &apos;{0}&apos; 조건이 여러 파트에 있습니다. --part로 하나를 선택하십시오.</translation>
    </message>
    <message>
        <source>the table&apos;s scale seems to be {}:{}, and the study&apos;s is {}:{}. If they are the same, say so with --scale.</source>
        <translation>표의 척도는 {}:{}인 것으로 보이고 실험의 척도는 {}:{}입니다. 같은 척도라면 --scale로 지정하십시오.</translation>
    </message>
    <message>
        <source>the study already has {} from &apos;{}&apos; for &apos;{}&apos; of &apos;{}&apos;, and the table has {}. If this is another person, rename them; if a repeat, number it in a column &apos;repeat&apos;.</source>
        <translation>실험에는 청취자 &apos;{1}&apos;의 음원 &apos;{3}&apos;, 조건 &apos;{2}&apos;에 대한 점수가 이미 {0}점으로 있는데 표에는 {4}점입니다. 다른 사람이면 이름을 바꾸고, 반복이면 &apos;repeat&apos; 열에 번호를 매기십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; has a session of their own in the study, or has withdrawn. Rename the listener in the table.</source>
        <translation>청취자 &apos;{}&apos;은(는) 실험에 자신의 세션이 있거나 참여를 철회했습니다. 표에서 청취자 이름을 바꾸십시오.</translation>
    </message>
    <message>
        <source>Not sound files, so left out: {}.</source>
        <translation>사운드 파일이 아니어서 제외했습니다: {}.</translation>
    </message>
    <message>
        <source>{}: there is no such plan or folder. Check its name.</source>
        <translation>{}: 계획 파일이나 폴더가 없습니다. 이름을 확인하십시오.</translation>
    </message>
    <message>
        <source>Added {} and {}.</source>
        <translation>{}과 {}를 추가했습니다.</translation>
    </message>
    <message>
        <source>Erased {}, as another copy had.</source>
        <translation>다른 사본에서 삭제된 {}을 삭제했습니다.</translation>
    </message>
    <message>
        <source>{}: it has no listener &apos;{}&apos;. Check the pseudonym.</source>
        <translation>{}: 청취자 &apos;{}&apos;이(가) 없습니다. 가명을 확인하십시오.</translation>
    </message>
    <message>
        <source>{} and {} would both become {}. Rename one of them.</source>
        <translation>{} 및 {} 모두 {} 파일로 저장되어 겹칩니다. 하나의 이름을 바꾸십시오.</translation>
    </message>
    <message>
        <source>{}: only the model iso532-1-stationary takes a table of third-octave levels. Choose it, or give a sound file.</source>
        <translation>{}: 1/3 옥타브 레벨 표는 iso532-1-stationary 모델에만 쓸 수 있습니다. 이 모델을 선택하거나 사운드 파일을 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: it is not a table of the third octaves from 25 Hz to 12.5 kHz. Give one row for each.</source>
        <translation>{}: 25 Hz~12.5 kHz의 1/3 옥타브 표가 아닙니다. 대역마다 한 행씩 적으십시오.</translation>
    </message>
    <message>
        <source>Its levels were taken as dB SPL, whatever the calibration.</source>
        <translation>레벨은 교정과 관계없이 dB SPL로 간주했습니다.</translation>
    </message>
    <message>
        <source>The model {} has no pattern over frequency. Leave out --pattern.</source>
        <translation>{} 모델에는 주파수별 패턴이 없습니다. --pattern 옵션을 빼십시오.</translation>
    </message>
    <message>
        <source>{}: this is a study, which a result never replaces. Choose another name.</source>
        <translation>{}: 실험 파일은 결과물로 덮어쓸 수 없습니다. 다른 이름을 선택하십시오.</translation>
    </message>
    <message>
        <source>{}: cannot write there ({}). Check that the folder exists and is writable.</source>
        <translation>{}: 그 위치에 쓸 수 없습니다({}). 폴더가 있고 쓸 수 있는지 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: cannot write it. Check that the disk is not full.</source>
        <translation>{}: 쓸 수 없습니다. 디스크가 가득 차지 않았는지 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: cannot write it ({}). Choose another name.</source>
        <translation>{}: 쓸 수 없습니다({}). 다른 이름을 선택하십시오.</translation>
    </message>
    <message>
        <source>{}: this is a folder or a device. Give the name of a file.</source>
        <translation>{}: 폴더나 장치입니다. 파일 이름을 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: it already exists. Choose another name, or add --force to replace it.</source>
        <translation>{}: 이미 있습니다. 다른 이름을 선택하거나, 덮어쓰려면 --force를 추가하십시오.</translation>
    </message>
    <message>
        <source>Overruling the screening needs a reason, which the report prints. Give one with --reason.</source>
        <translation>선별 결과를 번복하려면 보고서에 실릴 이유가 필요합니다. --reason으로 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: it has no ratings by &apos;{}&apos;{}. &apos;auricle analyze --details&apos; lists the listeners.</source>
        <translation>{0}:{2} 청취자 &apos;{1}&apos;의 평점이 없습니다. 청취자 목록은 &apos;auricle analyze --details&apos;로 볼 수 있습니다.</translation>
    </message>
    <message>
        <source> in part {}</source>
        <translation> 파트 {}에는</translation>
    </message>
    <message>
        <source>is silent; check that it is the right file</source>
        <translation>무음임. 올바른 파일인지 확인 필요</translation>
    </message>
    <message>
        <source>{}: {}</source>
        <translation>{}: {}</translation>
    </message>
    <message>
        <source>the reference, low-passed at {} Hz</source>
        <translation>원음에 {} Hz 저역 통과 필터 적용</translation>
    </message>
    <message>
        <source>the reference, widened by {}</source>
        <translation>원음의 음상을 {} 방식으로 확장</translation>
    </message>
    <message>
        <source>the reference, filtered by {}</source>
        <translation>원음에 {} 필터 적용</translation>
    </message>
    <message>
        <source>has a rate of {} Hz, too low for the {} Hz anchor, which is left out</source>
        <translation>샘플레이트 {} Hz가 {} Hz 앵커를 만들기에는 너무 낮아 이 앵커를 제외함</translation>
    </message>
    <message>
        <source>level changed by {:+} dB</source>
        <translation>레벨 {:+} dB 변경</translation>
    </message>
    <message>
        <source>{}: the result is too large for any sound file. Check the scale of the samples.</source>
        <translation>{}: 결과가 너무 커서 어떤 사운드 파일에도 담을 수 없습니다. 샘플 값의 스케일을 확인하십시오.</translation>
    </message>
    <message>
        <source>The result would clip, at {:+.2f} dB full scale, so all its channels were lowered by {:.2f} dB. Match its loudness before comparing it.</source>
        <translation>결과가 풀스케일 대비 {:+.2f} dB로 클리핑되므로 모든 채널을 {:.2f} dB 낮추었습니다. 비교하기 전에 라우드니스를 맞추십시오.</translation>
    </message>
    <message>
        <source>The filter was resampled from {} to {} Hz, keeping its gain.</source>
        <translation>필터를 게인을 유지한 채 {} Hz에서 {} Hz로 리샘플링했습니다.</translation>
    </message>
    <message>
        <source>{} part</source>
        <translation>파트 {}개</translation>
    </message>
    <message>
        <source>{}: there is no such figure, as {}. &apos;auricle analyze&apos; shows what there is.</source>
        <translation>{}: 해당 그림이 없습니다({}). 볼 수 있는 내용은 &apos;auricle analyze&apos;로 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: a copy needs a name of its own. Choose another.</source>
        <translation>{}: 사본에는 별도의 이름이 필요합니다. 다른 이름을 선택하십시오.</translation>
    </message>
    <message>
        <source>{}: it was made from a table of ratings and has no audio to score. Make a study from the audio, and import the ratings into that.</source>
        <translation>{}: 평점 표로 만든 실험이어서 지표를 계산할 오디오가 없습니다. 오디오로 실험을 만들고 그 실험에 평점을 가져오십시오.</translation>
    </message>
    <message>
        <source>{}: it has no audio to listen to. Add material in the window, or make a study with &apos;auricle new&apos;.</source>
        <translation>{}: 들을 오디오가 없습니다. 창에서 자료를 추가하거나 &apos;auricle new&apos;로 실험을 만드십시오.</translation>
    </message>
    <message>
        <source>The listener&apos;s ID is empty. Give a pseudonym such as L01.</source>
        <translation>청취자 ID가 비어 있습니다. L01과 같은 가명을 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: &apos;{}&apos; has withdrawn from it. Undo that first, or give another pseudonym.</source>
        <translation>{}: 청취자 &apos;{}&apos;은(는) 참여를 철회했습니다. 먼저 철회를 취소하거나 다른 가명을 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: its panel is simulated, and real grades must not be mixed with it. Listen to another study.</source>
        <translation>{}: 모의 패널이므로 실제 점수를 섞어서는 안 됩니다. 다른 실험에서 청취하십시오.</translation>
    </message>
    <message>
        <source>No sound device was found. Connect one, or start the sound server.</source>
        <translation>사운드 장치를 찾지 못했습니다. 장치를 연결하거나 사운드 서버를 시작하십시오.</translation>
    </message>
    <message>
        <source>No sound device is called &apos;{}&apos;. Choose among {}.</source>
        <translation>이름이 &apos;{}&apos;인 사운드 장치가 없습니다. {} 중에서 선택하십시오.</translation>
    </message>
    <message>
        <source>More than one sound device is called &apos;{}&apos;. Choose among {}.</source>
        <translation>이름이 &apos;{}&apos;인 사운드 장치가 여럿입니다. {} 중에서 선택하십시오.</translation>
    </message>
    <message>
        <source>The sound system did not start ({}). Check that it works in other programs.</source>
        <translation>사운드 시스템을 시작하지 못했습니다({}). 다른 프로그램에서는 작동하는지 확인하십시오.</translation>
    </message>
    <message>
        <source>The sound system does not answer. Check the device and start Auricle again.</source>
        <translation>사운드 시스템이 응답하지 않습니다. 장치를 확인하고 Auricle을 다시 시작하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; cannot play {} channels at {} Hz ({}). Close other programs that use it, or choose another device.</source>
        <translation>&apos;{}&apos; 장치에서 {}채널을 {} Hz로 재생할 수 없습니다({}). 이 장치를 쓰는 다른 프로그램을 닫거나 다른 장치를 선택하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; has {} {}, so it has no number {}. Choose other channels, or another device.</source>
        <translation>&apos;{0}&apos; 장치에는 {2} 채널이 {1}개뿐이어서 {3}번이 없습니다. 다른 채널이나 다른 장치를 선택하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; cannot play while &apos;{}&apos; records at {} Hz ({}). Close other programs that use them, or choose another rate or device.</source>
        <translation>&apos;{1}&apos; 장치가 {2} Hz로 녹음하는 동안 &apos;{0}&apos; 장치에서 재생할 수 없습니다({3}). 이 장치들을 쓰는 다른 프로그램을 닫거나 다른 샘플레이트 또는 장치를 선택하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; stopped during the measurement. Connect it again and repeat it.</source>
        <translation>측정 중에 &apos;{}&apos; 장치가 멈췄습니다. 다시 연결하고 측정을 반복하십시오.</translation>
    </message>
    <message>
        <source>The input clipped, so the measurement was stopped. Lower the level or the microphone&apos;s gain.</source>
        <translation>입력이 클리핑되어 측정을 중단했습니다. 레벨이나 마이크 게인을 낮추십시오.</translation>
    </message>
    <message>
        <source>{}: it is longer than the limit of {} minutes for a stimulus. Cut an excerpt from it.</source>
        <translation>{}: 평가음의 길이 한계인 {}분을 넘습니다. 일부 구간을 잘라 사용하십시오.</translation>
    </message>
    <message>
        <source>{}: it lasts {:.1f} ms, and the lower limit is {} ms. Export a longer excerpt.</source>
        <translation>{}: 길이가 {:.1f} ms인데 하한은 {} ms입니다. 더 긴 구간을 내보내십시오.</translation>
    </message>
    <message>
        <source>channels put from Ogg&apos;s order into WAV&apos;s</source>
        <translation>채널을 Ogg 순서에서 WAV 순서로 재배열</translation>
    </message>
    <message>
        <source>{}: cannot open it ({}). Check the folder and its permissions.</source>
        <translation>{}: 열 수 없습니다({}). 폴더와 권한을 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: it is damaged, truncated or in a format that Auricle cannot read. Export it again as WAV or FLAC.</source>
        <translation>{}: 손상되었거나, 잘렸거나, Auricle이 읽을 수 없는 형식입니다. WAV나 FLAC으로 다시 내보내십시오.</translation>
    </message>
    <message>
        <source>{}: there is no such file. Check its name and its folder.</source>
        <translation>{}: 파일이 없습니다. 이름과 폴더를 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: the file is empty. Export it again.</source>
        <translation>{}: 빈 파일입니다. 다시 내보내십시오.</translation>
    </message>
    <message>
        <source>{}: it has {} channels, and the limit is {}. Export fewer.</source>
        <translation>{}: 채널이 {}개인데 한계는 {}개입니다. 채널을 줄여 내보내십시오.</translation>
    </message>
    <message>
        <source>{}: its rate of {} Hz is outside the limits of {} to {} Hz. Resample it.</source>
        <translation>{}: 샘플레이트 {} Hz는 허용 범위인 {}~{} Hz를 벗어납니다. 리샘플링하십시오.</translation>
    </message>
    <message>
        <source>{}: the sample at {:.3f} s in channel {} is {}. Mend the processing that made the file.</source>
        <translation>{0}: 채널 {2}의 {1:.3f} s 위치에 있는 샘플이 {3}입니다. 이 파일을 만든 처리 과정을 고치십시오.</translation>
    </message>
    <message>
        <source>infinite</source>
        <translation>무한대</translation>
    </message>
    <message>
        <source>{}: it is truncated or damaged; its audio breaks off at {:.2f} s. Copy or export it again.</source>
        <translation>{}: 잘렸거나 손상되어 오디오가 {:.2f} s에서 끊깁니다. 다시 복사하거나 내보내십시오.</translation>
    </message>
    <message>
        <source>{}: the file is empty apart from its header. Export it again.</source>
        <translation>{}: 헤더 외에는 비어 있는 파일입니다. 다시 내보내십시오.</translation>
    </message>
    <message>
        <source>{}: cannot write it. Check that the disk has room.</source>
        <translation>{}: 쓸 수 없습니다. 디스크에 공간이 있는지 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: it has {} channels, and the sound to be filtered has {}. Give a filter with one channel, or with as many.</source>
        <translation>{}: 채널이 {}개인데 필터링할 소리는 {}개입니다. 채널이 하나이거나 채널 수가 같은 필터를 지정하십시오.</translation>
    </message>
    <message>
        <source>Cannot resample from {} to {} Hz: {}.</source>
        <translation>{} Hz에서 {} Hz로 리샘플링할 수 없습니다: {}.</translation>
    </message>
    <message>
        <source>{}: in channel {} it begins after or ends before the sweep does. Record the whole sweep, with some silence around it.</source>
        <translation>{}: 채널 {}의 녹음이 스윕보다 늦게 시작하거나 먼저 끝납니다. 앞뒤에 무음을 두고 스윕 전체를 녹음하십시오.</translation>
    </message>
    <message>
        <source>Channel {} is only {:.0f} dB above the noise. Raise the level, or use a longer sweep.</source>
        <translation>채널 {}의 신호가 잡음보다 {:.0f} dB밖에 높지 않습니다. 레벨을 높이거나 더 긴 스윕을 사용하십시오.</translation>
    </message>
    <message>
        <source>The {} ear is {:.1f} dB weaker. Check the seating and the microphones&apos; gains.</source>
        <translation>{} 귀가 {:.1f} dB 약합니다. 착용 상태와 마이크 게인을 확인하십시오.</translation>
    </message>
    <message>
        <source>right</source>
        <translation>오른쪽</translation>
    </message>
    <message>
        <source>left</source>
        <translation>왼쪽</translation>
    </message>
    <message>
        <source>The sweep is not logarithmic through the middle of the band, so distortion and drift are unknown and harmonics may be in the response.</source>
        <translation>대역 중간에서 로그 스윕이 아니므로 왜곡과 드리프트를 알 수 없으며, 응답에 고조파가 섞여 있을 수 있습니다.</translation>
    </message>
    <message>
        <source>The sweep was resampled from {} Hz to the recording&apos;s {} Hz.</source>
        <translation>스윕을 {} Hz에서 녹음과 같은 {} Hz로 리샘플링했습니다.</translation>
    </message>
    <message>
        <source>{}: it has {} channels, and an artificial head has two ears. Export those two.</source>
        <translation>{}: 채널이 {}개인데 더미 헤드의 귀는 둘입니다. 그 두 채널만 내보내십시오.</translation>
    </message>
    <message>
        <source>recorded on an artificial ear</source>
        <translation>인공 귀로 녹음</translation>
    </message>
    <message>
        <source>recorded on an artificial ear, and resampled from {} Hz</source>
        <translation>인공 귀로 녹음한 뒤 {} Hz에서 리샘플링</translation>
    </message>
    <message>
        <source>the reference, convolved with the impulse response</source>
        <translation>원음에 임펄스 응답을 컨볼루션</translation>
    </message>
    <message>
        <source>the reference, filtered by the curve with minimum phase</source>
        <translation>원음을 응답 곡선에 따라 최소 위상으로 필터링</translation>
    </message>
    <message>
        <source>{}: the excerpt {} was not found in it. Check that the two belong together.</source>
        <translation>{}: 이 파일에서 음원 {}을(를) 찾지 못했습니다. 두 파일이 서로 맞는지 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: it holds only part of the excerpt {}. Record it whole, with some silence around it.</source>
        <translation>{}: 음원 {}의 일부만 들어 있습니다. 앞뒤에 무음을 두고 전체를 녹음하십시오.</translation>
    </message>
    <message>
        <source>aligned with the reference, which begins at {:.4f} s</source>
        <translation>{:.4f} s에서 시작하는 원음에 맞추어 정렬</translation>
    </message>
    <message>
        <source>Left ear</source>
        <translation>왼쪽 귀</translation>
    </message>
    <message>
        <source>Right ear</source>
        <translation>오른쪽 귀</translation>
    </message>
    <message>
        <source>Both ears</source>
        <translation>양쪽 귀</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>주파수 (Hz)</translation>
    </message>
    <message>
        <source>Level in sixth octaves (dB)</source>
        <translation>1/6 옥타브 레벨 (dB)</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>보정 후</translation>
    </message>
    <message>
        <source>Mean response</source>
        <translation>평균 응답</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>응답</translation>
    </message>
    <message>
        <source>Inverse filter</source>
        <translation>역필터</translation>
    </message>
    <message>
        <source>Seatings</source>
        <translation>착용별 응답</translation>
    </message>
    <message>
        <source>{} covers only {:.0f} to {:.0f} Hz, and is taken to be level beyond.</source>
        <translation>{}: 범위가 {:.0f}~{:.0f} Hz뿐이므로 그 밖은 평탄하다고 간주합니다.</translation>
    </message>
    <message>
        <source>{} lies {:+.1f} dB from {}, so the stronger rules their average. Seatings should share one rig and gain.</source>
        <translation>{0}의 레벨이 {2}에 비해 {1:+.1f} dB 차이 나므로 강한 쪽이 평균을 좌우합니다. 모든 착용은 같은 측정 장비와 게인으로 측정해야 합니다.</translation>
    </message>
    <message>
        <source>minimum phase</source>
        <translation>최소 위상</translation>
    </message>
    <message>
        <source>linear phase</source>
        <translation>선형 위상</translation>
    </message>
    <message>
        <source>complex phase</source>
        <translation>복소 위상</translation>
    </message>
    <message>
        <source>{:g} to {:g} Hz, {} taps, {}, boost up to {:g} dB</source>
        <translation>{:g}~{:g} Hz, {}탭, {}, 최대 부스트 {:g} dB</translation>
    </message>
    <message>
        <source>The band of {} to {} Hz is too narrow, or beyond what a rate of {} Hz holds. Choose another.</source>
        <translation>{}~{} Hz 대역은 너무 좁거나 샘플레이트 {} Hz로 담을 수 있는 범위를 벗어납니다. 다른 대역을 선택하십시오.</translation>
    </message>
    <message>
        <source>{}: the complex inverse needs exactly one impulse response, as curves and averages have no phase. Give one, or choose minimum phase.</source>
        <translation>{}: 곡선과 평균에는 위상이 없으므로 복소 역필터에는 임펄스 응답이 정확히 하나 필요합니다. 하나만 지정하거나 최소 위상을 선택하십시오.</translation>
    </message>
    <message>
        <source>The corrected response is off by up to {:.1f} dB in the band. {}</source>
        <translation>보정한 응답이 대역 안에서 최대 {:.1f} dB 벗어납니다. {}</translation>
    </message>
    <message>
        <source>The limit on boost leaves a notch unfilled.</source>
        <translation>부스트 한계 때문에 노치가 메워지지 않습니다.</translation>
    </message>
    <message>
        <source>More taps would help.</source>
        <translation>탭 수를 늘리면 나아집니다.</translation>
    </message>
    <message>
        <source>{}: it has {} channels, and a response has one for each ear. Export one or two.</source>
        <translation>{}: 채널이 {}개인데 응답은 귀마다 한 채널입니다. 한두 채널만 내보내십시오.</translation>
    </message>
    <message>
        <source>{}: channel {} is silent, or far from the other in time. Measure it again.</source>
        <translation>{}: {}번 채널이 무음이거나 다른 채널과 시간 차이가 큽니다. 다시 측정하십시오.</translation>
    </message>
    <message>
        <source>{}: this is not an impulse response, as much of it lies far from its peak. If it is a recorded sweep, give it to &apos;auricle deconvolve&apos; first.</source>
        <translation>{}: 상당 부분이 피크에서 멀리 떨어져 있어 임펄스 응답이 아닙니다. 녹음한 스윕이라면 먼저 &apos;auricle deconvolve&apos;로 처리하십시오.</translation>
    </message>
    <message>
        <source>A sweep from {} to {} Hz covers less than an octave. Widen its band.</source>
        <translation>{}~{} Hz 스윕은 한 옥타브가 되지 않습니다. 대역을 넓히십시오.</translation>
    </message>
    <message>
        <source>{}: channel {} is silent. Check the microphone, its power and the choice of inputs.</source>
        <translation>{}: {}번 채널이 무음입니다. 마이크와 전원, 입력 선택을 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: channel {} is clipped, first at {:.2f} s. Lower the level and record again.</source>
        <translation>{}: {}번 채널이 클리핑되었습니다(처음 위치 {:.2f} s). 레벨을 낮추고 다시 녹음하십시오.</translation>
    </message>
    <message>
        <source>There is no hidden reference.</source>
        <translation>숨은 원음이 없습니다.</translation>
    </message>
    <message>
        <source>If one of the conditions is, name it with --reference.</source>
        <translation>조건 중 하나가 숨은 원음이라면 --reference로 지정합니다.</translation>
    </message>
    <message>
        <source>There are no anchors, so this is not a MUSHRA test in the sense of BS.1534-3.</source>
        <translation>앵커가 없으므로 BS.1534-3에서 말하는 MUSHRA 평가가 아닙니다.</translation>
    </message>
    <message>
        <source>Choose MUSHRA, or do not call it that in the paper.</source>
        <translation>MUSHRA를 선택하거나, 논문에서 MUSHRA라고 부르지 마십시오.</translation>
    </message>
    <message>
        <source>BS.1534-3 asks for both a 3.5 kHz and a 7 kHz anchor, and at least one is missing.</source>
        <translation>BS.1534-3은 3.5 kHz 앵커와 7 kHz 앵커를 모두 요구하지만 적어도 하나가 없습니다.</translation>
    </message>
    <message>
        <source>Use the standard anchors, or justify yours in the paper.</source>
        <translation>표준 앵커를 사용하거나, 사용한 앵커의 근거를 논문에 밝히십시오.</translation>
    </message>
    <message>
        <source>A trial has {} graded signals; BS.1534-3 allows {}.</source>
        <translation>한 시행의 평가음이 {}개입니다. BS.1534-3은 {}개까지 허용합니다.</translation>
    </message>
    <message>
        <source>Spread the conditions over several parts.</source>
        <translation>조건을 여러 파트로 나눕니다.</translation>
    </message>
    <message>
        <source>The test has {}; for {}, BS.1534-3 asks for about {}.</source>
        <translation>평가에 {}를 사용합니다. {}일 때 BS.1534-3은 약 {}개를 요구합니다.</translation>
    </message>
    <message>
        <source>{} system</source>
        <translation>시스템 {}개</translation>
    </message>
    <message>
        <source>Add items.</source>
        <translation>음원을 추가하십시오.</translation>
    </message>
    <message>
        <source>Excerpts should last {} to {} s, unlike {}.</source>
        <translation>음원 길이는 {}~{} s여야 하지만 다음은 그렇지 않습니다: {}.</translation>
    </message>
    <message>
        <source>Excerpts should last {} s at most, unlike {}.</source>
        <translation>음원 길이는 {} s 이하여야 하지만 다음은 그렇지 않습니다: {}.</translation>
    </message>
    <message>
        <source>Choose other passages, or justify the length in the paper.</source>
        <translation>다른 구간을 고르거나, 길이의 근거를 논문에 밝히십시오.</translation>
    </message>
    <message>
        <source>The versions differ in loudness in {}.</source>
        <translation>다음 음원은 버전 간 라우드니스가 다릅니다: {}.</translation>
    </message>
    <message>
        <source>Match their loudness, unless it is what you test.</source>
        <translation>라우드니스가 평가 대상이 아니라면 라우드니스를 맞추십시오.</translation>
    </message>
    <message>
        <source>These are clipped or exceed full scale: {}.</source>
        <translation>다음은 클리핑되었거나 풀스케일을 넘습니다: {}.</translation>
    </message>
    <message>
        <source>Make them again from a quieter source.</source>
        <translation>레벨이 더 낮은 소스로 다시 만드십시오.</translation>
    </message>
    <message>
        <source>These are identical to their reference: {}.</source>
        <translation>다음은 원음과 동일합니다: {}.</translation>
    </message>
    <message>
        <source>Check that they are the right files.</source>
        <translation>올바른 파일인지 확인하십시오.</translation>
    </message>
    <message>
        <source>There is no training in Auricle, and the standard requires training.</source>
        <translation>표준은 훈련을 요구하지만 Auricle에서 훈련을 하지 않습니다.</translation>
    </message>
    <message>
        <source>Turn it on, or train the listeners beforehand.</source>
        <translation>훈련을 켜거나, 청취자를 미리 훈련하십시오.</translation>
    </message>
    <message>
        <source>All listeners get the trials in one order, so order and item are confounded.</source>
        <translation>모든 청취자의 시행 순서가 같으므로 순서와 음원의 효과가 교락됩니다.</translation>
    </message>
    <message>
        <source>Choose a random or a balanced order.</source>
        <translation>무작위 순서나 균형 순서를 선택하십시오.</translation>
    </message>
    <message>
        <source>Repeat the trials.</source>
        <translation>시행을 반복하십시오.</translation>
    </message>
    <message>
        <source>Give the device a larger buffer.</source>
        <translation>장치의 버퍼를 늘리십시오.</translation>
    </message>
    <message>
        <source>The part has no material.</source>
        <translation>이 파트에는 자료가 없습니다.</translation>
    </message>
    <message>
        <source>Add audio to it.</source>
        <translation>오디오를 추가하십시오.</translation>
    </message>
    <message>
        <source>The scale runs from {} to {} instead of {} to {}.</source>
        <translation>척도가 {2}~{3} 대신 {0}~{1}입니다.</translation>
    </message>
    <message>
        <source>Use the standard scale, or describe yours in the paper.</source>
        <translation>표준 척도를 사용하거나, 사용한 척도를 논문에 기술하십시오.</translation>
    </message>
    <message>
        <source>The results rest on {}; the standard names {} as often enough.</source>
        <translation>결과는 {}에 근거합니다. 표준은 대개 {}명이면 충분하다고 봅니다.</translation>
    </message>
    <message>
        <source>Run more sessions.</source>
        <translation>세션을 더 진행하십시오.</translation>
    </message>
    <message>
        <source>Imperceptible</source>
        <translation>감지할 수 없음</translation>
    </message>
    <message>
        <source>Perceptible, but not annoying</source>
        <translation>감지되나 거슬리지 않음</translation>
    </message>
    <message>
        <source>Slightly annoying</source>
        <translation>약간 거슬림</translation>
    </message>
    <message>
        <source>Annoying</source>
        <translation>거슬림</translation>
    </message>
    <message>
        <source>Very annoying</source>
        <translation>매우 거슬림</translation>
    </message>
    <message>
        <source>Much better</source>
        <translation>훨씬 좋음</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>더 좋음</translation>
    </message>
    <message>
        <source>Slightly better</source>
        <translation>약간 좋음</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>같음</translation>
    </message>
    <message>
        <source>Slightly worse</source>
        <translation>약간 나쁨</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>더 나쁨</translation>
    </message>
    <message>
        <source>Much worse</source>
        <translation>훨씬 나쁨</translation>
    </message>
    <message>
        <source>Excellent</source>
        <translation>매우 좋음</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>좋음</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>보통</translation>
    </message>
    <message>
        <source>Poor</source>
        <translation>나쁨</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>매우 나쁨</translation>
    </message>
    <message>
        <source>Much wider</source>
        <translation>훨씬 넓음</translation>
    </message>
    <message>
        <source>Wider</source>
        <translation>더 넓음</translation>
    </message>
    <message>
        <source>Narrower</source>
        <translation>더 좁음</translation>
    </message>
    <message>
        <source>Much narrower</source>
        <translation>훨씬 좁음</translation>
    </message>
    <message>
        <source>{}: no reference goes with this file. Name the files ITEM_CONDITION, with one ITEM_ref for each item, or move this one out of the folder.</source>
        <translation>{}: 이 파일에 대응하는 원음이 없습니다. 파일 이름을 ITEM_CONDITION 형식으로 짓고 음원마다 ITEM_ref를 하나 두거나, 이 파일을 폴더 밖으로 옮기십시오.</translation>
    </message>
    <message>
        <source>{} and {} are both &apos;{}&apos; of item &apos;{}&apos;. Remove or rename one of them.</source>
        <translation>{0} 및 {1} 모두 음원 &apos;{3}&apos;의 &apos;{2}&apos;입니다. 하나를 제거하거나 이름을 바꾸십시오.</translation>
    </message>
    <message>
        <source>{}: its item &apos;{}&apos; has no reference. Add one called ref, reference, orig or original, or move the file away.</source>
        <translation>{}: 이 파일의 음원 &apos;{}&apos;에 원음이 없습니다. 이름이 ref, reference, orig 또는 original인 파일을 추가하거나, 이 파일을 다른 곳으로 옮기십시오.</translation>
    </message>
    <message>
        <source>{}: this file lies beside folders of sound files, so its item or condition is unknown. Move it into one of them, or out of the folder.</source>
        <translation>{}: 사운드 파일 폴더들 옆에 놓여 있어 음원이나 조건을 알 수 없습니다. 그중 한 폴더에 넣거나 폴더 밖으로 옮기십시오.</translation>
    </message>
    <message>
        <source>a folder per condition</source>
        <translation>조건별 폴더</translation>
    </message>
    <message>
        <source>a folder per item</source>
        <translation>음원별 폴더</translation>
    </message>
    <message>
        <source>{}: there are no sound files in this folder or in its subfolders. Name the folder that holds the audio, or a plan.</source>
        <translation>{}: 이 폴더와 하위 폴더에 사운드 파일이 없습니다. 오디오가 있는 폴더나 계획 파일을 지정하십시오.</translation>
    </message>
    <message>
        <source>one item with a file per condition</source>
        <translation>음원 하나에 조건별 파일</translation>
    </message>
    <message>
        <source>files named by item and condition</source>
        <translation>음원과 조건으로 이름을 붙인 파일</translation>
    </message>
    <message>
        <source>a guess from the names of the files</source>
        <translation>파일 이름으로 추정</translation>
    </message>
    <message>
        <source>Paired comparison</source>
        <translation>쌍대 비교</translation>
    </message>
    <message>
        <source>Loudness N5 (sone)</source>
        <translation>라우드니스 N5 (sone)</translation>
    </message>
    <message>
        <source>Sharpness (acum)</source>
        <translation>샤프니스 (acum)</translation>
    </message>
    <message>
        <source>Roughness (asper)</source>
        <translation>러프니스 (asper)</translation>
    </message>
    <message>
        <source>PEAQ Basic (ODG)</source>
        <translation>PEAQ Basic (ODG)</translation>
    </message>
    <message>
        <source>PEAQ Advanced (ODG)</source>
        <translation>PEAQ Advanced (ODG)</translation>
    </message>
    <message>
        <source>{}: item &apos;{}&apos; has no reference. Give it one.</source>
        <translation>{}: 음원 &apos;{}&apos;에 원음이 없습니다. 원음을 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: item &apos;{}&apos; has only a reference or one version. Add at least one condition.</source>
        <translation>{}: 음원 &apos;{}&apos;에 원음 또는 버전 하나만 있습니다. 조건을 하나 이상 추가하십시오.</translation>
    </message>
    <message>
        <source>{}: &apos;{}&apos; is a reserved condition name, as Auricle adds the hidden reference and the anchors itself. Rename or remove {}.</source>
        <translation>{}: 숨은 원음과 앵커는 Auricle이 직접 추가하므로 &apos;{}&apos;은(는) 예약된 조건 이름입니다. {}의 이름을 바꾸거나 제거하십시오.</translation>
    </message>
    <message>
        <source>{}: item &apos;{}&apos; would have {} graded signals, and the limit is {}. Spread its conditions over several parts.</source>
        <translation>{}: 음원 &apos;{}&apos;의 평가음이 {}개가 되는데 한계는 {}개입니다. 조건을 여러 파트로 나누십시오.</translation>
    </message>
    <message>
        <source>{}: item &apos;{}&apos; lacks the baseline &apos;{}&apos;. Add it, or choose another baseline.</source>
        <translation>{}: 음원 &apos;{}&apos;에 기준 조건 &apos;{}&apos;이(가) 없습니다. 추가하거나 다른 기준 조건을 선택하십시오.</translation>
    </message>
    <message>
        <source>{}: item &apos;{}&apos; has no condition &apos;{}&apos; to serve as an anchor. Add it, or choose another anchor.</source>
        <translation>{}: 음원 &apos;{}&apos;에 앵커로 쓸 &apos;{}&apos; 조건이 없습니다. 추가하거나 다른 앵커를 선택하십시오.</translation>
    </message>
    <message>
        <source>{}: a scale takes from 2 to {} labels, and this one has {}. Add or remove some.</source>
        <translation>{}: 척도의 레이블은 2~{}개여야 하는데 {}개입니다. 추가하거나 제거하십시오.</translation>
    </message>
    <message>
        <source>{}: the top of the scale is not above its bottom. Raise it.</source>
        <translation>{}: 척도의 상한이 하한보다 높지 않습니다. 상한을 높이십시오.</translation>
    </message>
    <message>
        <source>{}: the question &apos;{}&apos; has no name or that of another. Give it one of its own.</source>
        <translation>{}: &apos;{}&apos; 질문의 이름이 없거나 다른 질문과 같습니다. 고유한 이름을 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: the question &apos;{}&apos; needs at least two choices. Add some.</source>
        <translation>{}: &apos;{}&apos; 질문에는 선택지가 둘 이상 필요합니다. 선택지를 추가하십시오.</translation>
    </message>
    <message>
        <source>{}: the question &apos;{}&apos; has its least value above its greatest. Swap them.</source>
        <translation>{}: &apos;{}&apos; 질문의 최솟값이 최댓값보다 큽니다. 두 값을 맞바꾸십시오.</translation>
    </message>
    <message>
        <source>Item &apos;{}&apos; lacks {} conditions that other items have.</source>
        <translation>음원 &apos;{}&apos;에는 다른 음원에 있는 조건 {}개가 없습니다.</translation>
    </message>
    <message>
        <source>Item &apos;{}&apos; lacks {}, which other items have.</source>
        <translation>음원 &apos;{}&apos;에는 다른 음원에 있는 {} 조건이 없습니다.</translation>
    </message>
    <message>
        <source>{}: it has more than the limit of {} trials. Split it into several studies.</source>
        <translation>{}: 시행이 한계인 {}회를 넘습니다. 여러 실험으로 나누십시오.</translation>
    </message>
    <message>
        <source>The name &apos;{}&apos; is empty or taken. Choose another.</source>
        <translation>&apos;{}&apos; 이름은 비어 있거나 이미 사용 중입니다. 다른 이름을 선택하십시오.</translation>
    </message>
    <message>
        <source>Qualification</source>
        <translation>자격 평가</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>취소했습니다. 변경된 것은 없습니다.</translation>
    </message>
    <message>
        <source>in a free field</source>
        <translation>자유 음장에서</translation>
    </message>
    <message>
        <source>in a diffuse field</source>
        <translation>확산 음장에서</translation>
    </message>
    <message>
        <source>at the eardrum</source>
        <translation>고막 위치에서</translation>
    </message>
    <message>
        <source>a full-scale sine is {:.1f} dB SPL ({:.3g} Pa RMS, {:.3g} Pa peak) {}</source>
        <translation>{3} 풀스케일 사인파 {0:.1f} dB SPL, RMS {1:.3g} Pa, 피크 {2:.3g} Pa</translation>
    </message>
    <message>
        <source>{}: it holds no steady, unclipped tone of 0.3 s or more. Record the calibrator again, or give --full-scale-spl.</source>
        <translation>{}: 클리핑 없이 0.3 s 이상 일정하게 이어지는 순음이 없습니다. 교정기를 다시 녹음하거나 --full-scale-spl을 지정하십시오.</translation>
    </message>
    <message>
        <source>It has no loudness, as it is shorter than BS.1770&apos;s block of 0.4 s.</source>
        <translation>BS.1770의 블록 길이인 0.4 s보다 짧아 라우드니스가 없습니다.</translation>
    </message>
    <message>
        <source>It has no loudness, as it stays under BS.1770&apos;s gate of -70 LUFS.</source>
        <translation>BS.1770의 게이트인 -70 LUFS를 넘지 않아 라우드니스가 없습니다.</translation>
    </message>
    <message>
        <source>It has no loudness range, as it is shorter than 3 s.</source>
        <translation>3 s보다 짧아 라우드니스 범위가 없습니다.</translation>
    </message>
    <message>
        <source>The layout of {} channels is unknown, so all count alike.</source>
        <translation>{}채널의 배치를 알 수 없어 모든 채널을 똑같이 반영합니다.</translation>
    </message>
    <message>
        <source>It has no level in phon, as it is below the threshold of hearing.</source>
        <translation>가청 역치보다 낮아 phon 레벨이 없습니다.</translation>
    </message>
    <message>
        <source>It exceeds 120 phon, where the model&apos;s table ends, so the level is an extrapolation. Check the calibration.</source>
        <translation>모델의 표가 끝나는 120 phon을 넘으므로 레벨은 외삽값입니다. 교정을 확인하십시오.</translation>
    </message>
    <message>
        <source>A band up to 250 Hz exceeds 120 dB, where the tables of ISO 532-1 end, so the result is an extrapolation. Check the calibration.</source>
        <translation>250 Hz 이하의 한 대역이 ISO 532-1의 표가 끝나는 120 dB을 넘으므로 결과는 외삽값입니다. 교정을 확인하십시오.</translation>
    </message>
    <message>
        <source>It has no sharpness, as it stays under 0.1 sone.</source>
        <translation>0.1 sone에 미치지 않아 샤프니스가 없습니다.</translation>
    </message>
    <message>
        <source>It is shorter than the model&apos;s frame of 2 ms.</source>
        <translation>모델의 프레임 길이인 2 ms보다 짧습니다.</translation>
    </message>
    <message>
        <source>A band exceeds 120 dB, where Zwicker&apos;s data end, so the result is an extrapolation. Check the calibration.</source>
        <translation>한 대역이 Zwicker의 데이터가 끝나는 120 dB을 넘으므로 결과는 외삽값입니다. 교정을 확인하십시오.</translation>
    </message>
    <message>
        <source>It has no level in phon, as it is inaudible 95 % of the time; see the maximum.</source>
        <translation>전체 시간의 95 % 동안 들리지 않아 phon 레벨이 없습니다. 최댓값을 참고하십시오.</translation>
    </message>
    <message>
        <source>Blocks overlap by half, so {} samples will not do. Give an even number.</source>
        <translation>블록이 절반씩 겹치므로 {}샘플은 쓸 수 없습니다. 짝수를 지정하십시오.</translation>
    </message>
    <message>
        <source>The model {} is defined for free and diffuse fields only. For sound at the eardrum, use the model glasberg-moore.</source>
        <translation>{} 모델은 자유 음장과 확산 음장에서만 정의됩니다. 고막 위치의 소리에는 glasberg-moore 모델을 사용하십시오.</translation>
    </message>
    <message>
        <source>It is digital silence.</source>
        <translation>디지털 무음입니다.</translation>
    </message>
    <message>
        <source>{}: it peaks at {:.0f} dB SPL, which air cannot carry, if {}. Check the calibration and the scale of the samples.</source>
        <translation>{0}: 현재 교정({2})으로는 피크가 {1:.0f} dB SPL이 되어 공기가 전달할 수 없는 크기입니다. 교정과 샘플 값의 스케일을 확인하십시오.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>레벨</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>라우드니스</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>최댓값</translation>
    </message>
    <message>
        <source>Sharpness</source>
        <translation>샤프니스</translation>
    </message>
    <message>
        <source>Critical-band rate</source>
        <translation>임계 대역률</translation>
    </message>
    <message>
        <source>Specific loudness</source>
        <translation>비라우드니스</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>러프니스</translation>
    </message>
    <message>
        <source>Each channel is measured alone, and the loudest counts.</source>
        <translation>채널마다 따로 측정하여 라우드니스가 가장 큰 채널을 사용합니다.</translation>
    </message>
    <message>
        <source>ISO 532-1, time-varying</source>
        <translation>ISO 532-1 시변음</translation>
    </message>
    <message>
        <source>Percentiles are over the whole file, silence included, and the level is that of N5. Sharpness (DIN 45692) is the median wherever there is 0.1 sone or more.</source>
        <translation>백분위수는 무음을 포함한 파일 전체에서 구하며, 레벨은 N5의 레벨입니다. 샤프니스(DIN 45692)는 0.1 sone 이상인 구간의 중앙값입니다.</translation>
    </message>
    <message>
        <source>ISO 532-1, stationary</source>
        <translation>ISO 532-1 정상음</translation>
    </message>
    <message>
        <source>In a file of 1 s or more, the first 0.2 s are left for the filters to settle.</source>
        <translation>1 s 이상인 파일에서는 필터가 안정되도록 처음 0.2 s를 제외합니다.</translation>
    </message>
    <message>
        <source>47-band transient model</source>
        <translation>47대역 과도음 모델</translation>
    </message>
    <message>
        <source>Percentiles are over the whole file, silence included, and the level is that of the maximum. Below 100 Hz this model reads far above ISO 532-1.</source>
        <translation>백분위수는 무음을 포함한 파일 전체에서 구하며, 레벨은 최댓값의 레벨입니다. 100 Hz 아래에서 이 모델은 ISO 532-1보다 훨씬 큰 값을 냅니다.</translation>
    </message>
    <message>
        <source>Short-term max</source>
        <translation>단기 최댓값</translation>
    </message>
    <message>
        <source>Long-term max</source>
        <translation>장기 최댓값</translation>
    </message>
    <message>
        <source>Short-term mean</source>
        <translation>단기 평균</translation>
    </message>
    <message>
        <source>Long-term mean</source>
        <translation>장기 평균</translation>
    </message>
    <message>
        <source>Instantaneous</source>
        <translation>순시</translation>
    </message>
    <message>
        <source>ERB number</source>
        <translation>ERB 번호</translation>
    </message>
    <message>
        <source>Mono is heard by both ears; stereo is the left and the right ear, which add.</source>
        <translation>모노는 양쪽 귀로 듣는 것으로, 스테레오는 왼쪽 귀와 오른쪽 귀로 보고 합산합니다.</translation>
    </message>
    <message>
        <source>The level is that of the long-term maximum, on this model&apos;s own curve for a 1 kHz tone.</source>
        <translation>레벨은 장기 최댓값을 이 모델 자체의 1 kHz 순음 곡선으로 환산한 값입니다.</translation>
    </message>
    <message>
        <source>Integrated</source>
        <translation>누적</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>범위</translation>
    </message>
    <message>
        <source>Momentary max</source>
        <translation>순간 최댓값</translation>
    </message>
    <message>
        <source>True peak</source>
        <translation>트루 피크</translation>
    </message>
    <message>
        <source>Momentary</source>
        <translation>순간</translation>
    </message>
    <message>
        <source>The channels&apos; powers add, those at the sides 1.5 dB up and without the LFE; mono counts once.</source>
        <translation>채널의 파워를 합산하되 측면 채널은 1.5 dB 높이고 LFE는 제외합니다. 모노는 한 번만 반영합니다.</translation>
    </message>
    <message>
        <source>Loudness is relative to full scale; only the SPL depends on the calibration.</source>
        <translation>라우드니스는 풀스케일 기준이며, SPL만 교정에 따라 달라집니다.</translation>
    </message>
    <message>
        <source>Roughness after Jeong, Kim and Ih</source>
        <translation>Jeong·Kim·Ih 러프니스</translation>
    </message>
    <message>
        <source>Specific roughness</source>
        <translation>비러프니스</translation>
    </message>
    <message>
        <source>Contribution (not additive)</source>
        <translation>기여도 (합산 불가)</translation>
    </message>
    <message>
        <source>Each channel is measured alone, and the roughest counts.</source>
        <translation>채널마다 따로 측정하여 러프니스가 가장 큰 채널을 사용합니다.</translation>
    </message>
    <message>
        <source>Roughness is the mean over half-overlapping blocks.</source>
        <translation>러프니스는 절반씩 겹치는 블록들의 평균입니다.</translation>
    </message>
    <message>
        <source>Above 8.1 kHz the reference never stands clear of the test signal&apos;s noise, so BS.1387 defines no bandwidths. Both are taken as 8.1 kHz; treat the grade with care.</source>
        <translation>8.1 kHz 위에서 원음이 평가음의 잡음보다 뚜렷이 높은 적이 없어 BS.1387의 대역폭이 정의되지 않습니다. 둘 다 8.1 kHz로 간주했으니 등급 해석에 주의하십시오.</translation>
    </message>
    <message>
        <source>There is no grade: {}</source>
        <translation>등급을 낼 수 없습니다: {}</translation>
    </message>
    <message>
        <source>the reference is silent, or under about -58 dB full scale throughout.</source>
        <translation>원음이 무음이거나 처음부터 끝까지 풀스케일 대비 약 -58 dB 미만입니다.</translation>
    </message>
    <message>
        <source>the sound is too short. PEAQ leaves out the first 0.5 s, and needs 0.1 s more.</source>
        <translation>소리가 너무 짧습니다. PEAQ는 처음 0.5 s를 제외하며, 그 뒤로 0.1 s가 더 필요합니다.</translation>
    </message>
    <message>
        <source>the test signal is silent or inaudible wherever the reference sounds.</source>
        <translation>원음이 들리는 모든 구간에서 평가음이 무음이거나 들리지 않습니다.</translation>
    </message>
    <message>
        <source>both signals are nearly silent.</source>
        <translation>두 신호 모두 거의 무음입니다.</translation>
    </message>
    <message>
        <source>Channel {} is silent in both files, so the other is graded alone.</source>
        <translation>두 파일 모두 {}번 채널이 무음이므로 다른 채널만 평가합니다.</translation>
    </message>
    <message>
        <source>{}: it reaches {:.0f} dB SPL, and PEAQ takes up to {}. Check the calibration and the scale of the samples.</source>
        <translation>{}: {:.0f} dB SPL에 이르는데 PEAQ의 한계는 {}입니다. 교정과 샘플 값의 스케일을 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: it has {} channels, and PEAQ is defined for mono and stereo. Grade a downmix, or pairs of channels.</source>
        <translation>{}: 채널이 {}개인데 PEAQ는 모노와 스테레오에서만 정의됩니다. 다운믹스하거나 두 채널씩 평가하십시오.</translation>
    </message>
    <message>
        <source>{}: it has {}, and the reference {} has {}. Give both the same channels.</source>
        <translation>{}: {}인데 원음 {}의 채널은 {}개입니다. 두 파일의 채널을 같게 하십시오.</translation>
    </message>
    <message>
        <source>test signal</source>
        <translation>평가음</translation>
    </message>
    <message>
        <source>The {} was resampled from {} Hz, as PEAQ is defined at 48 kHz.</source>
        <translation>PEAQ는 48 kHz에서 정의되므로 {}을 {} Hz에서 리샘플링했습니다.</translation>
    </message>
    <message>
        <source>No delay was found, as the waveforms do not resemble each other within 2 s. Check that this is the right pair.</source>
        <translation>2 s 이내에서 파형이 서로 닮지 않아 지연을 찾지 못했습니다. 올바른 쌍인지 확인하십시오.</translation>
    </message>
    <message>
        <source>The test signal was {} samples ({:.1f} ms) {}, which was removed.</source>
        <translation>평가음이 {}샘플({:.1f} ms) {} 그 차이를 제거했습니다.</translation>
    </message>
    <message>
        <source>late</source>
        <translation>늦어서</translation>
    </message>
    <message>
        <source>early</source>
        <translation>빨라서</translation>
    </message>
    <message>
        <source>The lengths differ: the test signal is {:.3f} s {}, so only the first {:.2f} s were compared.</source>
        <translation>길이가 다릅니다. 평가음이 {:.3f} s {} 처음 {:.2f} s만 비교했습니다.</translation>
    </message>
    <message>
        <source>longer</source>
        <translation>길어서</translation>
    </message>
    <message>
        <source>shorter</source>
        <translation>짧아서</translation>
    </message>
    <message>
        <source>The test signal&apos;s level differs by {:+.1f} dB, which PEAQ counts as an impairment.</source>
        <translation>평가음의 레벨이 {:+.1f} dB 다르며, PEAQ는 이를 열화로 간주합니다.</translation>
    </message>
    <message>
        <source>The test signal&apos;s polarity is inverted, which PEAQ does not hear.</source>
        <translation>평가음의 극성이 반전되어 있으나 PEAQ는 이를 감지하지 않습니다.</translation>
    </message>
    <message>
        <source>imperceptible</source>
        <translation>감지할 수 없음</translation>
    </message>
    <message>
        <source>perceptible, but not annoying</source>
        <translation>감지되나 거슬리지 않음</translation>
    </message>
    <message>
        <source>slightly annoying</source>
        <translation>약간 거슬림</translation>
    </message>
    <message>
        <source>annoying</source>
        <translation>거슬림</translation>
    </message>
    <message>
        <source>very annoying</source>
        <translation>매우 거슬림</translation>
    </message>
    <message>
        <source>It is shorter than the model&apos;s block of {:.0f} ms.</source>
        <translation>모델의 블록 길이인 {:.0f} ms보다 짧습니다.</translation>
    </message>
    <message>
        <source>The model knows the ear in a free field only, and used that.</source>
        <translation>이 모델은 자유 음장의 귀 특성만 알고 있어 그것을 사용했습니다.</translation>
    </message>
    <message>
        <source>The stimulus</source>
        <translation>평가음</translation>
    </message>
    <message>
        <source>The reference</source>
        <translation>원음</translation>
    </message>
    <message>
        <source>No trial has been submitted yet.</source>
        <translation>아직 제출된 시행이 없습니다.</translation>
    </message>
    <message>
        <source>Figure {}. {}</source>
        <translation>그림 {}. {}</translation>
    </message>
    <message>
        <source>Screening would leave nobody, so these results are unscreened.</source>
        <translation>선별하면 아무도 남지 않으므로 이 결과는 선별하지 않은 것입니다.</translation>
    </message>
    <message>
        <source>A positive mean favours the first of a pair. Its p is that of no preference, two-sided and corrected for the number of pairs.</source>
        <translation>평균이 양수이면 쌍의 첫 번째가 우세합니다. p는 선호가 없다는 가설에 대한 양측 값이며 쌍의 수에 대해 보정했습니다.</translation>
    </message>
    <message>
        <source>Scheffé&apos;s scale values: each condition&apos;s mean advantage over all, itself included.</source>
        <translation>Scheffé 척도값: 각 조건이 자신을 포함한 모든 조건보다 평균적으로 우세한 정도.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>방법</translation>
    </message>
    <message>
        <source>The experimenter&apos;s instructions were:</source>
        <translation>실험자의 안내문은 다음과 같습니다:</translation>
    </message>
    <message>
        <source>The ratings came without audio, so nothing is known of its processing. The items are {}.</source>
        <translation>평점에 오디오가 딸려 있지 않아 처리 내역은 알 수 없습니다. 음원은 {}입니다.</translation>
    </message>
    <message>
        <source>Nothing was played: the panel is simulated.</source>
        <translation>모의 패널이므로 아무것도 재생하지 않았습니다.</translation>
    </message>
    <message>
        <source>These ratings have no record of their playback.</source>
        <translation>이 평점에는 재생 기록이 없습니다.</translation>
    </message>
    <message>
        <source>Panel and screening</source>
        <translation>패널과 선별</translation>
    </message>
    <message>
        <source>Each listener&apos;s screening. A dashed line is a limit, and a cross marks an excluded listener.</source>
        <translation>청취자별 선별 결과. 파선은 한계값이고 가위표는 제외된 청취자입니다.</translation>
    </message>
    <message>
        <source>Distributions</source>
        <translation>분포</translation>
    </message>
    <message>
        <source>Medians and Tukey&apos;s hinges, with whiskers to the last score within 1.5 interquartile ranges. The dots are the single scores.</source>
        <translation>중앙값과 Tukey 힌지. 수염은 사분위 범위의 1.5배 안에 있는 마지막 점수까지이며, 점은 개별 점수입니다.</translation>
    </message>
    <message>
        <source>The {} bootstrap intervals are percentiles of {} resamples with seed {}. A coefficient b above 5/9 suggests several modes.</source>
        <translation>{} 부트스트랩 신뢰구간은 재표본 {}개(시드 {})의 백분위수입니다. 계수 b가 5/9를 넘으면 다봉 분포일 수 있습니다.</translation>
    </message>
    <message>
        <source>Each item&apos;s results with {} intervals. An arrowhead marks an interval that runs beyond the axis.</source>
        <translation>음원별 결과와 {} 신뢰구간. 화살촉은 축을 벗어나는 구간을 나타냅니다.</translation>
    </message>
    <message>
        <source>Contrasts</source>
        <translation>대비</translation>
    </message>
    <message>
        <source>d is Cohen&apos;s d for paired data. The intervals are not corrected for their number.</source>
        <translation>d는 대응 자료의 Cohen d입니다. 신뢰구간에는 다중 비교 보정을 하지 않았습니다.</translation>
    </message>
    <message>
        <source>Objective scores</source>
        <translation>객관적 지표</translation>
    </message>
    <message>
        <source>Correlations are with the panel&apos;s mean of each stimulus, without the hidden reference.</source>
        <translation>상관은 숨은 원음을 제외한 평가음별 패널 평균에 대해 구했습니다.</translation>
    </message>
    <message>
        <source>Departures from the standard</source>
        <translation>표준과 다른 점</translation>
    </message>
    <message>
        <source>None was found.</source>
        <translation>발견되지 않았습니다.</translation>
    </message>
    <message>
        <source>Auricle checks only the design and the data; it cannot check the listening conditions or the listeners&apos; expertise.</source>
        <translation>Auricle은 설계와 데이터만 점검하며, 청취 환경이나 청취자의 숙련도는 점검할 수 없습니다.</translation>
    </message>
    <message>
        <source>Outliers lie over 1.5 interquartile ranges beyond the hinges. They are flagged, not removed.</source>
        <translation>이상값은 힌지에서 사분위 범위의 1.5배 넘게 벗어난 값입니다. 표시만 하고 제거하지는 않습니다.</translation>
    </message>
    <message>
        <source>Listeners&apos; comments</source>
        <translation>청취자 의견</translation>
    </message>
    <message>
        <source>no trial has been submitted yet</source>
        <translation>아직 제출된 시행이 없음</translation>
    </message>
    <message>
        <source>scale values need a listener who compared all pairs of three or more conditions</source>
        <translation>척도값을 구하려면 세 개 이상 조건의 모든 쌍을 비교한 청취자가 필요함</translation>
    </message>
    <message>
        <source>no two conditions could be compared</source>
        <translation>비교할 수 있는 조건 쌍이 없음</translation>
    </message>
    <message>
        <source>the stimuli have no objective scores, which &apos;auricle score&apos; adds</source>
        <translation>평가음에 객관적 지표가 없으며 &apos;auricle score&apos;로 추가할 수 있음</translation>
    </message>
    <message>
        <source>no screening rule applies and there is no panel to agree with</source>
        <translation>적용되는 선별 규칙이 없고 일치도를 비교할 패널도 없음</translation>
    </message>
    <message>
        <source>Listening test report, {}. Made with Auricle {}.</source>
        <translation>청취 평가 보고서, {}. Auricle {}에서 작성.</translation>
    </message>
    <message>
        <source>Simulated panel.</source>
        <translation>모의 패널.</translation>
    </message>
    <message>
        <source>The panel is simulated. Its grades are invented and say nothing about the conditions.</source>
        <translation>이 패널은 모의 패널입니다. 점수는 가상의 값이며 조건에 대해 아무것도 말해 주지 않습니다.</translation>
    </message>
    <message>
        <source>Part {}: {}</source>
        <translation>파트 {}: {}</translation>
    </message>
    <message>
        <source>Channel {}: delay {:.2f} ms, signal to noise {:.1f} dB, distortion {} %, clock drift {} ppm.</source>
        <translation>채널 {}: 지연 {:.2f} ms, 신호 대 잡음비 {:.1f} dB, 왜곡 {} %, 클록 드리프트 {} ppm.</translation>
    </message>
    <message>
        <source>Imbalance, left minus right: {} dB.</source>
        <translation>좌우 불균형(왼쪽 − 오른쪽): {} dB.</translation>
    </message>
    <message>
        <source>In sixth octaves across the band, the corrected response is flat within {:.2f} dB. The largest boost is {:.1f} dB.</source>
        <translation>보정한 응답은 대역 전체에서 1/6 옥타브 기준 {:.2f} dB 이내로 평탄합니다. 최대 부스트는 {:.1f} dB입니다.</translation>
    </message>
    <message>
        <source>The seatings spread by up to {:.1f} dB. A filter from the others leaves up to {:.1f} dB on one of them.</source>
        <translation>착용 간 차이는 최대 {:.1f} dB입니다. 나머지 착용으로 만든 필터를 한 착용에 적용하면 최대 {:.1f} dB의 오차가 남습니다.</translation>
    </message>
    <message>
        <source>The control is within {:.2f} dB of the reference in every excerpt.</source>
        <translation>대조 조건은 모든 음원에서 원음과의 차이가 {:.2f} dB 이내입니다.</translation>
    </message>
    <message>
        <source>Channel {}</source>
        <translation>채널 {}</translation>
    </message>
    <message>
        <source> at the loudest instant, {:.3f} s</source>
        <translation>, 소리가 가장 큰 순간({:.3f} s)</translation>
    </message>
    <message>
        <source>, channel {}</source>
        <translation>, 채널 {}</translation>
    </message>
    <message>
        <source>Loudness ({})</source>
        <translation>라우드니스 ({})</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>시간 (s)</translation>
    </message>
    <message>
        <source>a hidden reference</source>
        <translation>숨은 원음</translation>
    </message>
    <message>
        <source>a {} kHz low-pass anchor</source>
        <translation>{} kHz 저역 통과 앵커</translation>
    </message>
    <message>
        <source>an anchor (&apos;{}&apos;)</source>
        <translation>앵커(&apos;{}&apos;)</translation>
    </message>
    <message>
        <source>Listeners graded {} on a scale from {} to {}.</source>
        <translation>청취자는 {1}~{2} 척도로 평가하였으며, 평가 대상은 {0}입니다.</translation>
    </message>
    <message>
        <source>The test was based on MUSHRA (ITU-R BS.1534-3).</source>
        <translation>평가는 MUSHRA(ITU-R BS.1534-3)에 기반했습니다.</translation>
    </message>
    <message>
        <source>The test was a multi-stimulus comparison without anchors.</source>
        <translation>평가는 앵커가 없는 다중 자극 비교로 진행했습니다.</translation>
    </message>
    <message>
        <source>The test was based on the triple-stimulus method with hidden reference (ITU-R BS.1116-3).</source>
        <translation>평가는 숨은 원음이 있는 삼중 자극법(ITU-R BS.1116-3)에 기반했습니다.</translation>
    </message>
    <message>
        <source>Listeners graded {} against the reference on the five-grade impairment scale.</source>
        <translation>청취자는 {}를 원음과 비교하여 5단계 열화 척도로 평가했습니다.</translation>
    </message>
    <message>
        <source>The test was an ABX test. Listeners tried to tell the reference from {}.</source>
        <translation>평가는 ABX 방식으로 진행했습니다. 청취자의 과제는 원음과 {}를 구별하는 것이었습니다.</translation>
    </message>
    <message>
        <source>{} condition</source>
        <translation>조건 {}개</translation>
    </message>
    <message>
        <source>The test was a paired comparison based on ITU-R BS.1284.</source>
        <translation>평가는 ITU-R BS.1284에 기반한 쌍대 비교로 진행했습니다.</translation>
    </message>
    <message>
        <source>Listeners compared {} on a scale from {} to {}.</source>
        <translation>청취자는 {}을 {}~{} 척도로 비교했습니다.</translation>
    </message>
    <message>
        <source>Listeners compared {} with &apos;{}&apos; on a scale from {} to {}.</source>
        <translation>청취자는 {}를 &apos;{}&apos; 조건과 {}~{} 척도로 비교했습니다.</translation>
    </message>
    <message>
        <source>From the top down, the scale was labelled {}.</source>
        <translation>척도의 레이블은 위에서부터 {}입니다.</translation>
    </message>
    <message>
        <source>It used {}.</source>
        <translation>{}를 사용했습니다.</translation>
    </message>
    <message>
        <source>It used {} of {} s.</source>
        <translation>길이가 {1} s인 {0}를 사용했습니다.</translation>
    </message>
    <message>
        <source>It used {} of {} to {} s.</source>
        <translation>길이가 {1}~{2} s인 {0}를 사용했습니다.</translation>
    </message>
    <message>
        <source>The versions of each item were matched in {}.</source>
        <translation>각 음원의 버전들은 {}가 같도록 맞추었습니다.</translation>
    </message>
    <message>
        <source>Training, with the material and a practice trial, came first.</source>
        <translation>본 평가에 앞서 자료 청취와 연습 시행으로 훈련했습니다.</translation>
    </message>
    <message>
        <source>Each trial was presented {} times.</source>
        <translation>각 시행은 {}회 제시했습니다.</translation>
    </message>
    <message>
        <source>The order of the trials was randomised for each listener.</source>
        <translation>시행 순서는 청취자마다 무작위로 정했습니다.</translation>
    </message>
    <message>
        <source>The orders of the trials were rows of a Williams square.</source>
        <translation>시행 순서는 Williams 방격의 행을 따랐습니다.</translation>
    </message>
    <message>
        <source>All listeners got the trials in the same order.</source>
        <translation>모든 청취자에게 같은 순서로 시행을 제시했습니다.</translation>
    </message>
    <message>
        <source>The sides within a pair alternated over items, repeats and listeners.</source>
        <translation>쌍 안의 좌우 위치는 음원, 반복, 청취자에 따라 번갈아 바꾸었습니다.</translation>
    </message>
    <message>
        <source>The positions of the signals were random.</source>
        <translation>평가음의 위치는 무작위로 정했습니다.</translation>
    </message>
    <message>
        <source>A switch restarted the excerpt, with 5 ms raised-cosine fades.</source>
        <translation>전환할 때마다 음원을 처음부터 재생하였으며, 5 ms 상승 코사인 페이드를 적용했습니다.</translation>
    </message>
    <message>
        <source>Switching used 5 ms raised-cosine fades.</source>
        <translation>전환에는 5 ms 상승 코사인 페이드를 적용했습니다.</translation>
    </message>
    <message>
        <source>Looping was off.</source>
        <translation>반복 재생은 사용하지 않았습니다.</translation>
    </message>
    <message>
        <source>the interaction</source>
        <translation>상호작용</translation>
    </message>
    <message>
        <source>the Huynh-Feldt correction</source>
        <translation>Huynh-Feldt 보정</translation>
    </message>
    <message>
        <source>the multivariate test</source>
        <translation>다변량 검정</translation>
    </message>
    <message>
        <source>the multivariate test for {} and otherwise the Huynh-Feldt correction</source>
        <translation>{}에 대해서는 다변량 검정을, 그 밖에는 Huynh-Feldt 보정</translation>
    </message>
    <message>
        <source>A repeated-measures ANOVA with the factors condition and item used {}.</source>
        <translation>조건과 음원을 요인으로 하는 반복측정 분산분석에서 {}을 사용했습니다.</translation>
    </message>
    <message>
        <source>A repeated-measures ANOVA with the factor {} used {}.</source>
        <translation>{} 요인에 대한 반복측정 분산분석에서 {}을 사용했습니다.</translation>
    </message>
    <message>
        <source>Qualification required {:g} % of its trials to be right; {} passed and {} did not.</source>
        <translation>자격 평가의 합격 기준은 정답률 {:g} %였으며, {}명이 합격하고 {}명이 불합격했습니다.</translation>
    </message>
    <message>
        <source>The grades of {} who withdrew are left out.</source>
        <translation>참여를 철회한 {}의 점수는 제외했습니다.</translation>
    </message>
    <message>
        <source>The panel had {}.</source>
        <translation>패널은 {}으로 구성되었습니다.</translation>
    </message>
    <message>
        <source>{}, or {}</source>
        <translation>{} 또는 {}</translation>
    </message>
    <message>
        <source>No screening rule was applied.</source>
        <translation>선별 규칙은 적용하지 않았습니다.</translation>
    </message>
    <message>
        <source>Post-screening excluded anyone who {}.</source>
        <translation>사후 선별에서는 {} 해당 청취자를 제외했습니다.</translation>
    </message>
    <message>
        <source>The anchor rule left out {} on which many listeners graded it that high.</source>
        <translation>많은 청취자가 앵커를 그만큼 높게 평가한 {}에는 앵커 규칙을 적용하지 않았습니다.</translation>
    </message>
    <message>
        <source>The experimenter overruled the outcome for {}.</source>
        <translation>실험자가 {}의 선별 결과를 번복했습니다.</translation>
    </message>
    <message>
        <source>That would have left nobody, so the results are unscreened.</source>
        <translation>그러면 아무도 남지 않으므로 결과는 선별하지 않은 것입니다.</translation>
    </message>
    <message>
        <source>This removed {} and left {}.</source>
        <translation>그 결과 {}명이 제외되고 {}명이 남았습니다.</translation>
    </message>
    <message>
        <source>Nobody was excluded.</source>
        <translation>제외된 청취자는 없었습니다.</translation>
    </message>
    <message>
        <source>Answers were pooled over listeners and items, given Clopper-Pearson {} intervals, and compared with guessing by exact one-sided binomial tests, uncorrected for their number.</source>
        <translation>응답은 청취자와 음원에 걸쳐 합산하여 Clopper-Pearson {} 신뢰구간을 구하였고, 다중 비교 보정 없이 단측 정확 이항검정으로 우연 수준과 비교했습니다.</translation>
    </message>
    <message>
        <source>Scores are subjective difference grades (SDG), the system&apos;s grade minus the hidden reference&apos;s.</source>
        <translation>점수는 시스템의 점수에서 숨은 원음의 점수를 뺀 주관적 차이 등급(SDG)입니다.</translation>
    </message>
    <message>
        <source>Means are given with {} t intervals, from one mean per listener.</source>
        <translation>평균은 청취자별 평균으로 구한 {} t 신뢰구간과 함께 제시했습니다.</translation>
    </message>
    <message>
        <source>Means are given with {} t intervals, pooled over listeners and items.</source>
        <translation>평균은 청취자와 음원을 통합하여 구한 {} t 신뢰구간과 함께 제시했습니다.</translation>
    </message>
    <message>
        <source>Each pair was tested against no preference by a two-sided t-test on the listeners&apos; means, with {}&apos;s correction.</source>
        <translation>각 쌍은 청취자별 평균에 대한 양측 t-검정으로 선호가 없다는 가설을 검정하였으며, {} 보정을 적용했습니다.</translation>
    </message>
    <message>
        <source>All pairs of conditions were compared by two-sided {} at α = {}.</source>
        <translation>모든 조건 쌍을 {}(양측, α = {})으로 비교했습니다.</translation>
    </message>
    <message>
        <source>All pairs of conditions were compared, on the listeners&apos; means, by two-sided {} at α = {}.</source>
        <translation>모든 조건 쌍을 청취자별 평균에 대해 {}(양측, α = {})으로 비교했습니다.</translation>
    </message>
    <message>
        <source>The test was run and analysed with Auricle {}.</source>
        <translation>평가의 진행과 분석에는 Auricle {} 버전을 사용했습니다.</translation>
    </message>
    <message>
        <source>The ratings were analysed with Auricle {}.</source>
        <translation>평점의 분석에는 Auricle {} 버전을 사용했습니다.</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>음원</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>조건</translation>
    </message>
    <message>
        <source>The stimuli were scored at different calibrations; score them again.</source>
        <translation>평가음의 지표를 서로 다른 교정으로 계산하였으므로 다시 계산해야 합니다.</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>지표</translation>
    </message>
    <message>
        <source>Stimuli</source>
        <translation>평가음</translation>
    </message>
    <message>
        <source>Disagrees most on</source>
        <translation>가장 어긋나는 평가음</translation>
    </message>
    <message>
        <source>Panel&apos;s mean with {} interval</source>
        <translation>패널 평균과 {} 신뢰구간</translation>
    </message>
    <message>
        <source>Least squares; r = {:.2f}, ρ = {}, n = {}</source>
        <translation>최소제곱; r = {:.2f}, ρ = {}, n = {}</translation>
    </message>
    <message>
        <source>{} to {}</source>
        <translation>{} ~ {}</translation>
    </message>
    <message>
        <source>{} interval</source>
        <translation>{} 신뢰구간</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>예</translation>
    </message>
    <message>
        <source>no</source>
        <translation>아니요</translation>
    </message>
    <message>
        <source>{} simulated listener</source>
        <translation>모의 청취자 {}명</translation>
    </message>
    <message>
        <source>Listeners graded the signal on the right {} steps above the one on the left (interval: {}).</source>
        <translation>청취자는 오른쪽 평가음을 왼쪽보다 {}단계 높게 평가했습니다(신뢰구간: {}).</translation>
    </message>
    <message>
        <source>paired t-tests</source>
        <translation>대응표본 t-검정</translation>
    </message>
    <message>
        <source>Wilcoxon signed-rank tests</source>
        <translation>Wilcoxon 부호순위 검정</translation>
    </message>
    <message>
        <source>permutation tests of the medians</source>
        <translation>중앙값 순열 검정</translation>
    </message>
    <message>
        <source>paired permutation tests</source>
        <translation>대응표본 순열 검정</translation>
    </message>
    <message>
        <source>{} with {}&apos;s correction</source>
        <translation>{1} 보정을 적용한 {0}</translation>
    </message>
    <message>
        <source>{}, unscreened</source>
        <translation>{}, 선별 안 함</translation>
    </message>
    <message>
        <source>{} of {} kept</source>
        <translation>{1} 중 {0}명 포함</translation>
    </message>
    <message>
        <source>Conditions that share a letter were not shown to differ ({}, α = {}).</source>
        <translation>같은 문자를 공유하는 조건 사이에서는 차이가 확인되지 않았습니다({}, α = {}).</translation>
    </message>
    <message>
        <source>Mean SDG</source>
        <translation>평균 SDG</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>평균</translation>
    </message>
    <message>
        <source>Share right</source>
        <translation>정답률</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>표준편차</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>중앙값</translation>
    </message>
    <message>
        <source>Adjusted p</source>
        <translation>보정 p</translation>
    </message>
    <message>
        <source>p of guessing</source>
        <translation>우연 수준 p</translation>
    </message>
    <message>
        <source>{} of {}</source>
        <translation>{} / {}</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>제외</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>포함</translation>
    </message>
    <message>
        <source>{} (overruled)</source>
        <translation>{} (번복)</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Bootstrap of median</source>
        <translation>중앙값 부트스트랩</translation>
    </message>
    <message>
        <source>Bootstrap of mean</source>
        <translation>평균 부트스트랩</translation>
    </message>
    <message>
        <source>Outliers</source>
        <translation>이상값</translation>
    </message>
    <message>
        <source>Listener</source>
        <translation>청취자</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>음원</translation>
    </message>
    <message>
        <source>Reference low</source>
        <translation>원음 낮음</translation>
    </message>
    <message>
        <source>Mid anchor high</source>
        <translation>중간 앵커 높음</translation>
    </message>
    <message>
        <source>Agreement r</source>
        <translation>일치도 r</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>편차</translation>
    </message>
    <message>
        <source>Repeat SD</source>
        <translation>반복 표준편차</translation>
    </message>
    <message>
        <source>Screening</source>
        <translation>선별</translation>
    </message>
    <message>
        <source>Scale value</source>
        <translation>척도값</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>효과</translation>
    </message>
    <message>
        <source>Partial η²</source>
        <translation>부분 η²</translation>
    </message>
    <message>
        <source>ε HF</source>
        <translation>ε HF</translation>
    </message>
    <message>
        <source>Differ</source>
        <translation>차이 있음</translation>
    </message>
    <message>
        <source>Length (s)</source>
        <translation>길이 (s)</translation>
    </message>
    <message>
        <source>Rate (Hz)</source>
        <translation>샘플레이트 (Hz)</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>채널</translation>
    </message>
    <message>
        <source>Reference file</source>
        <translation>원음 파일</translation>
    </message>
    <message>
        <source>none</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>처리</translation>
    </message>
    <message>
        <source>all</source>
        <translation>전체</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>장치</translation>
    </message>
    <message>
        <source>Resampled</source>
        <translation>리샘플링</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>게인 (dB)</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>시행</translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation>끊김</translation>
    </message>
    <message>
        <source>There are no ratings of {}.</source>
        <translation>{}에 대한 평점이 없습니다.</translation>
    </message>
    <message>
        <source>A single score gives no spread or interval, as for {}.</source>
        <translation>다음은 점수가 하나뿐이어서 산포나 신뢰구간을 구할 수 없습니다: {}.</translation>
    </message>
    <message>
        <source>The scores of {} may have several modes (b above 5/9), so look at the box plots.</source>
        <translation>{}의 점수는 다봉 분포일 수 있으므로(b가 5/9 초과) 상자 그림을 확인해야 합니다.</translation>
    </message>
    <message>
        <source>There is one listener, so any interval speaks of that listener&apos;s items and not of a panel.</source>
        <translation>청취자가 한 명이므로 신뢰구간은 패널이 아니라 그 청취자의 음원 간 변동을 나타냅니다.</translation>
    </message>
    <message>
        <source>A listener&apos;s repeats of a stimulus are averaged and count as one score.</source>
        <translation>한 청취자가 같은 평가음을 반복 평가한 점수는 평균하여 하나의 점수로 봅니다.</translation>
    </message>
    <message>
        <source>condition</source>
        <translation>조건</translation>
    </message>
    <message>
        <source>item</source>
        <translation>음원</translation>
    </message>
    <message>
        <source>condition:item</source>
        <translation>조건:음원</translation>
    </message>
    <message>
        <source>The conditions fall into too many groups to show as letters; see the contrasts.</source>
        <translation>조건의 그룹이 너무 많아 문자로 나타낼 수 없으므로 대비를 참고해야 합니다.</translation>
    </message>
    <message>
        <source>There are no contrasts between more than {} conditions.</source>
        <translation>조건이 {}개를 넘으면 대비를 구하지 않습니다.</translation>
    </message>
    <message>
        <source>Comparing the conditions</source>
        <translation>조건 비교 중</translation>
    </message>
    <message>
        <source>; an untested pair shares a letter</source>
        <translation>(검정하지 않은 쌍은 같은 문자를 공유합니다)</translation>
    </message>
    <message>
        <source>In {} every listener has the same difference, so there is no t and the sign test stands in for it.</source>
        <translation>{}에서는 모든 청취자의 차이가 같아 t를 구할 수 없으므로 부호 검정으로 대신했습니다.</translation>
    </message>
    <message>
        <source>{} contrast</source>
        <translation>대비 {}개</translation>
    </message>
    <message>
        <source>Describing the conditions</source>
        <translation>조건별 통계 계산 중</translation>
    </message>
    <message>
        <source>Describing the items</source>
        <translation>음원별 통계 계산 중</translation>
    </message>
    <message>
        <source>The ANOVA has no F for {}: the listeners do not vary in it.</source>
        <translation>{}에서는 청취자 간 변동이 없어 분산분석의 F를 구할 수 없습니다.</translation>
    </message>
    <message>
        <source>BS.1534-3 calls for the multivariate test of {}, but there are too few listeners or they vary too little, so Huynh-Feldt is used.</source>
        <translation>BS.1534-3은 {}에 다변량 검정을 요구하지만, 청취자가 너무 적거나 변동이 너무 작아 Huynh-Feldt를 사용했습니다.</translation>
    </message>
    <message>
        <source>The ANOVA&apos;s residuals are skewed ({:.2f}); {}.</source>
        <translation>분산분석의 잔차가 치우쳐 있으므로(왜도 {:.2f}) {}.</translation>
    </message>
    <message>
        <source>prefer Friedman&apos;s test and the permutation contrasts</source>
        <translation>Friedman 검정과 순열 검정 대비를 우선하는 것이 좋습니다</translation>
    </message>
    <message>
        <source>read it with care</source>
        <translation>해석에 주의해야 합니다</translation>
    </message>
    <message>
        <source>The listeners did not all rate the same stimuli, so the ANOVA is one-way, on the means of {}.</source>
        <translation>청취자들이 모두 같은 평가음을 평가하지는 않았으므로 {}의 평균으로 일원 분산분석을 했습니다.</translation>
    </message>
    <message>
        <source>The ANOVA leaves out items that lack a condition: {}.</source>
        <translation>빠진 조건이 있는 음원은 분산분석에서 제외했습니다: {}.</translation>
    </message>
    <message>
        <source>The ANOVA leaves out listeners who did not rate everything: {}.</source>
        <translation>일부만 평가한 청취자는 분산분석에서 제외했습니다: {}.</translation>
    </message>
    <message>
        <source>With one condition there is no other to compare it with.</source>
        <translation>조건이 하나뿐이어서 비교할 대상이 없습니다.</translation>
    </message>
    <message>
        <source>There is no Friedman test: no listener&apos;s means differ between the conditions.</source>
        <translation>조건 간 평균이 다른 청취자가 없어 Friedman 검정을 수행하지 않았습니다.</translation>
    </message>
    <message>
        <source>put {} on more than {} % of the items</source>
        <translation>{1} %를 넘는 음원에서 {0}를 준 경우</translation>
    </message>
    <message>
        <source>Put {} on {} of {} ({:.3g} %; the limit is {} %).</source>
        <translation>{2} 중 {1}개에서 {0}를 주었습니다({3:.3g} %, 한계 {4} %).</translation>
    </message>
    <message>
        <source>The mid-anchor rule leaves out {}, on which more than {} % of the listeners put that anchor above {}.</source>
        <translation>청취자의 {1} % 넘게 중간 앵커에 {2}점보다 높은 점수를 준 다음 음원에는 중간 앵커 규칙을 적용하지 않았습니다: {0}.</translation>
    </message>
    <message>
        <source>Screening was skipped: its rules are for a scale of 0 to 100, and this one runs from {} to {}.</source>
        <translation>선별 규칙은 0~100 척도용인데 이 척도는 {}~{}이므로 선별을 생략했습니다.</translation>
    </message>
    <message>
        <source>the hidden reference below {}</source>
        <translation>숨은 원음에 {}점 미만의 점수</translation>
    </message>
    <message>
        <source>The hidden-reference rule was skipped: no condition is known as the hidden reference.</source>
        <translation>숨은 원음으로 지정된 조건이 없어 숨은 원음 규칙을 생략했습니다.</translation>
    </message>
    <message>
        <source>the mid anchor above {}</source>
        <translation>중간 앵커에 {}점 초과의 점수</translation>
    </message>
    <message>
        <source>The mid-anchor rule was skipped: no condition is known as the 7 kHz anchor.</source>
        <translation>7 kHz 앵커로 지정된 조건이 없어 중간 앵커 규칙을 생략했습니다.</translation>
    </message>
    <message>
        <source>Screening leaves out {} of {} stimuli as too easy, their mean difference grade lying from {} to {}. The results include them.</source>
        <translation>평가음 {1}개 중 {0}개는 평균 차이 등급이 {2} ~ {3} 범위에 있어 너무 쉬우므로 선별에 쓰지 않았습니다. 결과에는 포함했습니다.</translation>
    </message>
    <message>
        <source>Did not tell the systems from the reference: mean difference grade {:.2f}, t({}) = {:.2f}, one-sided p = {:.3f} (the limit is {}).</source>
        <translation>시스템을 원음과 구별하지 못했습니다: 평균 차이 등급 {:.2f}, t({}) = {:.2f}, 단측 p = {:.3f}(한계 {}).</translation>
    </message>
    <message>
        <source>Did not tell the systems from the reference: all {} difference grades are {:.1f}.</source>
        <translation>시스템을 원음과 구별하지 못했습니다: 차이 등급 {}개가 모두 {:.1f}입니다.</translation>
    </message>
    <message>
        <source>had a mean difference grade that was not below zero in a one-sided t-test at the {:g} % level, easy material left out</source>
        <translation>쉬운 자료를 뺀 평균 차이 등급이 유의수준 {:g} %의 단측 t-검정에서 0보다 낮지 않은 경우</translation>
    </message>
    <message>
        <source>The t-test needs two grades of material that is not easy, so it was skipped for {}.</source>
        <translation>t-검정에는 쉽지 않은 자료의 점수가 두 개 필요하므로 {}에 대해서는 생략했습니다.</translation>
    </message>
    <message>
        <source>Screening was skipped: ABX has no rule for it.</source>
        <translation>ABX에는 선별 규칙이 없어 선별을 생략했습니다.</translation>
    </message>
    <message>
        <source>Excluded by the experimenter: {}</source>
        <translation>실험자가 제외함: {}</translation>
    </message>
    <message>
        <source>Kept by the experimenter: {}</source>
        <translation>실험자가 포함함: {}</translation>
    </message>
    <message>
        <source>Screening was skipped: a paired comparison has no rule for it.</source>
        <translation>쌍대 비교에는 선별 규칙이 없어 선별을 생략했습니다.</translation>
    </message>
    <message>
        <source>Screening was turned off.</source>
        <translation>선별 기능을 사용하지 않았습니다.</translation>
    </message>
    <message>
        <source>Screening would leave nobody, so the results are unscreened: they include every listener.</source>
        <translation>선별하면 아무도 남지 않으므로 결과는 선별 없이 모든 청취자를 포함합니다.</translation>
    </message>
    <message>
        <source>{}: at a rate of {} Hz it has nothing to remove above {} Hz. Choose a lower cutoff.</source>
        <translation>{}: 샘플레이트가 {} Hz이므로 {} Hz 위에는 제거할 성분이 없습니다. 더 낮은 차단 주파수를 선택하십시오.</translation>
    </message>
    <message>
        <source>{}: it is silent, so no gain can match it. Check that it is the right file.</source>
        <translation>{}: 무음이어서 어떤 게인으로도 맞출 수 없습니다. 올바른 파일인지 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: the model {} finds no gain that matches it. {}{}Choose another model.</source>
        <translation>{}: {} 모델로는 맞는 게인을 찾을 수 없습니다. {}{}다른 모델을 선택하십시오.</translation>
    </message>
    <message>
        <source>At {:.1f} {} {} would clip, so the whole set was lowered to {:.1f} {}.</source>
        <translation>{:.1f} {}에서는 {}에 클리핑이 생기므로 전체를 {:.1f} {}까지 낮추었습니다.</translation>
    </message>
    <message>
        <source>The matched sound averages up to {:.0f} dB SPL, if a full-scale sine is {:.0f} dB. Long listening at {} dB or more endangers hearing; choose a lower level.</source>
        <translation>풀스케일 사인파가 {1:.0f} dB이면 맞춘 소리의 평균 레벨은 최대 {0:.0f} dB SPL입니다. {2} dB 이상으로 오래 들으면 청력이 손상될 수 있으니 더 낮은 레벨을 선택하십시오.</translation>
    </message>
    <message>
        <source>&apos;reference&apos;, a level from 10 to 120 phon, or one such as &apos;-23 LUFS&apos;</source>
        <translation>&apos;reference&apos;, 10~120 phon의 레벨 또는 &apos;-23 LUFS&apos;와 같은 값</translation>
    </message>
    <message>
        <source>{:+.2f} dB, to {:.1f} {}</source>
        <translation>{:+.2f} dB 조정하여 {:.1f} {}에 맞춤</translation>
    </message>
    <message>
        <source>loudness by {}</source>
        <translation>{} 기준 라우드니스</translation>
    </message>
    <message>
        <source>loudness by {}, where {}</source>
        <translation>{} 기준 라우드니스({})</translation>
    </message>
    <message>
        <source>{} ({:.2f} ms)</source>
        <translation>{}({:.2f} ms)</translation>
    </message>
    <message>
        <source>{} sample</source>
        <translation>{}샘플</translation>
    </message>
    <message>
        <source>does not resemble the reference at any delay up to {} s, so its timing is unchanged; check that it is the right file</source>
        <translation>{} s 이내의 어떤 지연에서도 원음과 닮지 않아 타이밍을 그대로 둠. 올바른 파일인지 확인 필요</translation>
    </message>
    <message>
        <source>has inverted polarity, which is left as it is</source>
        <translation>극성이 반전되어 있으나 그대로 둠</translation>
    </message>
    <message>
        <source>delay of {} removed</source>
        <translation>지연 {} 제거</translation>
    </message>
    <message>
        <source>lead of {} removed</source>
        <translation>선행 {} 제거</translation>
    </message>
    <message>
        <source>has {} where the reference has {}</source>
        <translation>{}이지만 원음은 {}채널임</translation>
    </message>
    <message>
        <source>has in channel {} what the reference has in another; check the order of its channels</source>
        <translation>채널 {}의 내용이 원음에서는 다른 채널에 있음. 채널 순서 확인 필요</translation>
    </message>
    <message>
        <source>covers only {:.2f} s of the reference&apos;s {:.2f} s</source>
        <translation>원음 {1:.2f} s 중 {0:.2f} s만 포함함</translation>
    </message>
    <message>
        <source>{}: it {} ({}). Export it again in full, or shorten the reference.</source>
        <translation>{}: {}({}). 전체를 다시 내보내거나 원음을 줄이십시오.</translation>
    </message>
    <message>
        <source>{}, so the whole item is cut short</source>
        <translation>{}. 이에 따라 음원 전체를 짧게 자름</translation>
    </message>
    <message>
        <source>{} cut from {} to match lengths</source>
        <translation>길이를 맞추려고 {1}에서 {0} 잘라 냄</translation>
    </message>
    <message>
        <source>the start</source>
        <translation>앞부분</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>끝부분</translation>
    </message>
    <message>
        <source>resampled from {} to {} Hz</source>
        <translation>{} Hz에서 {} Hz로 리샘플링</translation>
    </message>
    <message>
        <source>{}: its versions cover different parts of it. Export each of them in full.</source>
        <translation>{}: 버전마다 담고 있는 구간이 다릅니다. 각 버전의 전체를 내보내십시오.</translation>
    </message>
    <message>
        <source>phase shifting by the paper&apos;s table</source>
        <translation>논문의 표에 따른 위상 이동</translation>
    </message>
    <message>
        <source>phase shifting with k = {}</source>
        <translation>위상 이동 k = {}</translation>
    </message>
    <message>
        <source>precedence with the front {:.1f} ms late and the sides at {:+} dB</source>
        <translation>선행 효과(정면 {:.1f} ms 지연, 측면 {:+} dB)</translation>
    </message>
    <message>
        <source>{}: it has {}, and widening needs stereo. Give a stereo file.</source>
        <translation>{}: {}인데 음상 확장에는 스테레오가 필요합니다. 스테레오 파일을 지정하십시오.</translation>
    </message>
    <message>
        <source>{} and {} more</source>
        <translation>{} 외 {}개</translation>
    </message>
    <message>
        <source>{} and {}</source>
        <translation>{} 및 {}</translation>
    </message>
    <message>
        <source>another program has changed its material. Open the study again.</source>
        <translation>다른 프로그램이 자료를 변경했습니다. 실험을 다시 여십시오.</translation>
    </message>
    <message>
        <source>field {}, &apos;{}&apos;, is not a number. Correct it.</source>
        <translation>{}번째 필드 &apos;{}&apos;은(는) 숫자가 아닙니다. 수정하십시오.</translation>
    </message>
    <message>
        <source>this row has a frequency and no level. Add it, or remove the row.</source>
        <translation>이 행에는 주파수만 있고 레벨이 없습니다. 레벨을 추가하거나 행을 제거하십시오.</translation>
    </message>
    <message>
        <source>{}: it has no rows of a frequency and a level, and is not a sound file. Export the response as text in two columns, or as a WAV file.</source>
        <translation>{}: 주파수와 레벨로 된 행이 없고 사운드 파일도 아닙니다. 응답을 두 열의 텍스트나 WAV 파일로 내보내십시오.</translation>
    </message>
    <message>
        <source>{} Hz is out of order beside {} Hz, so this may be no response curve. Sort the rows by frequency, and write no thousands separators.</source>
        <translation>{} Hz와 이웃한 {} Hz의 순서가 맞지 않아 응답 곡선이 아닐 수 있습니다. 행을 주파수순으로 정렬하고 천 단위 구분 기호는 쓰지 마십시오.</translation>
    </message>
    <message>
        <source>the curve ends at {} Hz. Give at least two frequencies, in hertz.</source>
        <translation>곡선이 {} Hz에서 끝납니다. 헤르츠 단위의 주파수를 둘 이상 지정하십시오.</translation>
    </message>
    <message>
        <source>{}:{}: {}</source>
        <translation>{}:{}: {}</translation>
    </message>
    <message>
        <source>the numbers have both commas and points, so one of them may separate thousands. Write only decimal marks.</source>
        <translation>숫자에 쉼표와 마침표가 모두 있어 하나는 천 단위 구분 기호일 수 있습니다. 소수점만 쓰십시오.</translation>
    </message>
    <message>
        <source>commas seem to be both decimal marks and separators. Save it with tabs or semicolons.</source>
        <translation>쉼표가 소수점과 구분자로 함께 쓰인 것 같습니다. 탭이나 세미콜론으로 구분하여 저장하십시오.</translation>
    </message>
    <message>
        <source>this row has {} numbers and the first had {}, so this may be no response curve. Give each row a frequency and a level.</source>
        <translation>이 행에는 숫자가 {}개이고 첫 행에는 {}개여서 응답 곡선이 아닐 수 있습니다. 행마다 주파수와 레벨을 적으십시오.</translation>
    </message>
    <message>
        <source>this text stands among the rows of numbers. Correct or remove it; a file holds one curve.</source>
        <translation>숫자 행 사이에 텍스트가 있습니다. 수정하거나 제거하십시오. 파일 하나에는 곡선 하나만 담습니다.</translation>
    </message>
    <message>
        <source>this row lacks the level of one ear. Add it, or remove the row.</source>
        <translation>이 행에는 한쪽 귀의 레벨이 없습니다. 레벨을 추가하거나 행을 제거하십시오.</translation>
    </message>
    <message>
        <source>this is not a frequency in hertz and a level in decibels, so the file may be no response curve. Export those two columns.</source>
        <translation>헤르츠 단위 주파수와 데시벨 단위 레벨이 아니어서 응답 곡선 파일이 아닐 수 있습니다. 그 두 열을 내보내십시오.</translation>
    </message>
    <message>
        <source>{}:{}: {} Hz comes more than once. The levels at repeated frequencies were averaged.</source>
        <translation>{}:{}: {} Hz가 두 번 이상 나옵니다. 중복된 주파수의 레벨은 평균했습니다.</translation>
    </message>
    <message>
        <source>{}: {}. Check its name and its permissions.</source>
        <translation>{}: {}. 이름과 권한을 확인하십시오.</translation>
    </message>
    <message>
        <source>{0}: its listener &apos;{1}&apos; was enrolled separately from the &apos;{2}&apos; that the study has, so they may be two people. Nothing was merged. Give this one another pseudonym (--rename {1}=NEW), or leave them out (--skip {1}).</source>
        <translation>{0}: 이 파일의 청취자 &apos;{1}&apos;은(는) 실험에 있는 &apos;{2}&apos;와(과) 따로 등록되어 다른 사람일 수 있습니다. 아무것도 병합하지 않았습니다. 다른 가명을 지정하거나(--rename {1}=NEW) 제외하십시오(--skip {1}).</translation>
    </message>
    <message>
        <source>{0}: &apos;{1}&apos; has graded the same trial here and in the study, and differently, so the pseudonym may have served two people. Nothing was merged. To keep the study&apos;s grades, leave these out (--skip {1}).</source>
        <translation>{0}: 청취자 &apos;{1}&apos;의 같은 시행 점수가 이 파일과 실험에서 서로 달라, 두 사람이 한 가명을 썼을 수 있습니다. 아무것도 병합하지 않았습니다. 실험의 점수를 유지하려면 이 파일의 점수를 제외하십시오(--skip {1}).</translation>
    </message>
    <message>
        <source>{}: it has other material or another design than {}, so its grades mean something else. Nothing was merged. Merge only copies of one study.</source>
        <translation>{}: 자료나 설계가 {}의 것과 달라 점수의 의미가 다릅니다. 아무것도 병합하지 않았습니다. 같은 실험의 사본만 병합하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; has keys beside &apos;lowpass&apos; or &apos;filter&apos;, which stand alone. Remove the others.</source>
        <translation>&apos;{}&apos;에 단독으로 써야 하는 &apos;lowpass&apos; 또는 &apos;filter&apos; 외의 키가 있습니다. 다른 키를 제거하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a method that Auricle can run. Write one of {}.</source>
        <translation>&apos;{}&apos;은(는) Auricle이 실행할 수 있는 방법이 아닙니다. {} 중 하나를 적으십시오.</translation>
    </message>
    <message>
        <source>the top of the scale is not above its bottom. Raise it.</source>
        <translation>척도의 상한이 하한보다 높지 않습니다. 상한을 높이십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; goes with the method {}. Set that beside it, or remove the key.</source>
        <translation>&apos;{}&apos; 키는 {} 방법에 쓰입니다. 그 방법을 함께 지정하거나 키를 제거하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is the name of the reference or the monitor headphone. Choose another.</source>
        <translation>&apos;{}&apos;은(는) 원음 또는 모니터 헤드폰의 이름입니다. 다른 이름을 선택하십시오.</translation>
    </message>
    <message>
        <source>a trial takes up to {} graded signals, the reference and the monitor included. Spread the earphones over several studies.</source>
        <translation>한 시행의 평가음은 원음과 모니터를 포함하여 {}개까지입니다. 이어폰을 여러 실험으로 나누십시오.</translation>
    </message>
    <message>
        <source>&apos;band&apos; needs two frequencies. Write it as [100, 10000].</source>
        <translation>&apos;band&apos;에는 주파수가 두 개 필요합니다. [100, 10000] 형식으로 적으십시오.</translation>
    </message>
    <message>
        <source>this name is empty or reserved. Choose another.</source>
        <translation>비어 있거나 예약된 이름입니다. 다른 이름을 선택하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; has more than one of &apos;response&apos;, &apos;recordings&apos; and &apos;take&apos;. Keep one.</source>
        <translation>&apos;{}&apos;에 &apos;response&apos;, &apos;recordings&apos;, &apos;take&apos; 중 둘 이상이 있습니다. 하나만 남기십시오.</translation>
    </message>
    <message>
        <source>there is no file {}. Check its name; paths are relative to the plan.</source>
        <translation>{} 파일이 없습니다. 이름을 확인하십시오. 경로는 계획 파일 기준입니다.</translation>
    </message>
    <message>
        <source>&apos;lufs&apos; goes with the model bs1770, and &apos;phon&apos; with the others. Change one.</source>
        <translation>&apos;lufs&apos;는 bs1770 모델에, &apos;phon&apos;은 나머지 모델에 쓰입니다. 한쪽을 바꾸십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a loudness. Write {}.</source>
        <translation>&apos;{}&apos;은(는) 라우드니스가 아닙니다. {}을 적으십시오.</translation>
    </message>
    <message>
        <source>a condition of all items is made from each reference. Give it &apos;lowpass&apos;, &apos;filter&apos; or &apos;widen&apos;, or move it into an item.</source>
        <translation>모든 음원에 공통인 조건은 각 원음으로부터 만듭니다. &apos;lowpass&apos;, &apos;filter&apos;, &apos;widen&apos; 중 하나를 지정하거나 음원 안으로 옮기십시오.</translation>
    </message>
    <message>
        <source>a plan has either &apos;{0}&apos; or &apos;parts&apos;. Move this key into a part.</source>
        <translation>계획 파일에는 &apos;{0}&apos; 또는 &apos;parts&apos; 중 하나만 쓸 수 있습니다. 이 키를 파트 안으로 옮기십시오.</translation>
    </message>
    <message>
        <source>Also on these lines: {}.</source>
        <translation>다음 줄도 마찬가지입니다: {}.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; has no &apos;{}&apos;. Add that key to it.</source>
        <translation>&apos;{}&apos;에 &apos;{}&apos; 키가 없습니다. 그 키를 추가하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not honoured: {}</source>
        <translation>&apos;{}&apos; 설정은 반영되지 않습니다: {}</translation>
    </message>
    <message>
        <source>the key &apos;{}&apos; is not used.</source>
        <translation>&apos;{}&apos; 키는 사용되지 않습니다.</translation>
    </message>
    <message>
        <source>a block within a random group is not kept together.</source>
        <translation>무작위 그룹 안의 블록은 한데 묶이지 않습니다.</translation>
    </message>
    <message>
        <source>a listener who does not agree cannot take part.</source>
        <translation>동의하지 않는 청취자는 참여할 수 없습니다.</translation>
    </message>
    <message>
        <source>text after the last trial is not shown; Auricle has its own page of thanks.</source>
        <translation>마지막 시행 뒤의 텍스트는 표시되지 않습니다. Auricle에는 자체 감사 페이지가 있습니다.</translation>
    </message>
    <message>
        <source>only the words of this text are kept; its links, pictures, media and scripts are never loaded.</source>
        <translation>이 텍스트는 글만 유지되며 링크, 그림, 미디어, 스크립트는 불러오지 않습니다.</translation>
    </message>
    <message>
        <source>the volume page is left out; listeners trim the level by ±4 dB instead.</source>
        <translation>음량 페이지는 제외됩니다. 대신 청취자가 음량을 ±4 dB 조절합니다.</translation>
    </message>
    <message>
        <source>the page &apos;{}&apos; is left out, as Auricle has no page of the type &apos;{}&apos;.</source>
        <translation>Auricle에는 &apos;{1}&apos; 유형의 페이지가 없어 &apos;{0}&apos; 페이지는 제외됩니다.</translation>
    </message>
    <message>
        <source>the signals are always shuffled.</source>
        <translation>평가음의 순서는 항상 섞입니다.</translation>
    </message>
    <message>
        <source>a test in Auricle is always blind.</source>
        <translation>Auricle의 평가는 항상 블라인드로 진행됩니다.</translation>
    </message>
    <message>
        <source>the reference&apos;s outline is always shown.</source>
        <translation>원음의 파형 윤곽은 항상 표시됩니다.</translation>
    </message>
    <message>
        <source>the listener has to choose.</source>
        <translation>청취자는 반드시 하나를 선택해야 합니다.</translation>
    </message>
    <message>
        <source>the name &apos;{}&apos; is reserved or taken, so it becomes &apos;{}&apos;.</source>
        <translation>&apos;{}&apos; 이름은 예약되었거나 사용 중이어서 &apos;{}&apos;(으)로 바뀝니다.</translation>
    </message>
    <message>
        <source>this random group mixes methods or settings. They become parts that run in the order of the file, each shuffled within itself.</source>
        <translation>이 무작위 그룹에는 여러 방법이나 설정이 섞여 있습니다. 파일 순서대로 진행되는 파트로 나뉘며, 순서는 각 파트 안에서만 섞입니다.</translation>
    </message>
    <message>
        <source>this page&apos;s own text is shown before its part, and not beside the trial.</source>
        <translation>이 페이지의 텍스트는 시행 옆이 아니라 해당 파트 앞에 표시됩니다.</translation>
    </message>
    <message>
        <source>the trials of this page are shuffled together with those of the page before.</source>
        <translation>이 페이지의 시행은 앞 페이지의 시행과 함께 섞입니다.</translation>
    </message>
    <message>
        <source>listeners never see results.</source>
        <translation>청취자에게는 결과를 보여 주지 않습니다.</translation>
    </message>
    <message>
        <source>a choice is stored by its label, and not by its value.</source>
        <translation>선택지는 값이 아니라 레이블로 저장됩니다.</translation>
    </message>
    <message>
        <source>a question of the type &apos;{}&apos; takes free text.</source>
        <translation>&apos;{}&apos; 유형의 질문은 자유 입력으로 받습니다.</translation>
    </message>
    <message>
        <source>it is never contacted, and the results stay in the study.</source>
        <translation>해당 서비스에는 접속하지 않으며 결과는 실험 파일에 남습니다.</translation>
    </message>
    <message>
        <source>a submitted trial is final.</source>
        <translation>제출한 시행은 바꿀 수 없습니다.</translation>
    </message>
    <message>
        <source>{}:{}: an alias lies inside the value that it names. Write the value out.</source>
        <translation>{}:{}: 별칭이 자신이 가리키는 값 안에 있습니다. 값을 직접 적으십시오.</translation>
    </message>
    <message>
        <source>{}:{}: it is nested deeper than the limit of {} levels. Flatten it.</source>
        <translation>{}:{}: 중첩이 한계인 {}단계보다 깊습니다. 중첩을 줄이십시오.</translation>
    </message>
    <message>
        <source>{}:{}: with its aliases written out, it is larger than the limit of {} MB. Use fewer aliases.</source>
        <translation>{}:{}: 별칭을 모두 풀면 한계인 {} MB보다 큽니다. 별칭을 줄이십시오.</translation>
    </message>
    <message>
        <source>Put a path with backslashes in single quotes, or in none.</source>
        <translation>백슬래시가 있는 경로는 작은따옴표로 감싸거나 따옴표 없이 적으십시오.</translation>
    </message>
    <message>
        <source>{}:{}: a second document starts here. Remove the &apos;---&apos; above it, or check the indentation.</source>
        <translation>{}:{}: 여기서 두 번째 문서가 시작됩니다. 위의 &apos;---&apos;를 제거하거나 들여쓰기를 확인하십시오.</translation>
    </message>
    <message>
        <source>{}:{}: this is not valid YAML ({}). {}</source>
        <translation>{}:{}: 올바른 YAML이 아닙니다({}). {}</translation>
    </message>
    <message>
        <source>&apos;{}&apos; needs one value after its colon. Write one there, in quotes if it has brackets or a &apos;#&apos;.</source>
        <translation>&apos;{}&apos;의 콜론 뒤에는 값이 하나 필요합니다. 값을 적되 괄호나 &apos;#&apos;이 있으면 따옴표로 감싸십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; cannot be &apos;{}&apos;. Write true or false.</source>
        <translation>&apos;{}&apos;에 &apos;{}&apos; 값은 쓸 수 없습니다. true 또는 false를 적으십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; cannot be &apos;{}&apos;. Write a number from {} to {}, with a point for decimals and no unit.</source>
        <translation>&apos;{}&apos;에 &apos;{}&apos; 값은 쓸 수 없습니다. {}부터 {}까지의 숫자를 단위 없이 적고, 소수점은 마침표로 쓰십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; must be a list. Start each of its entries with &apos;- &apos;.</source>
        <translation>&apos;{}&apos;의 값은 목록이어야 합니다. 각 항목을 &apos;- &apos;로 시작하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; must hold lines like &apos;name: value&apos;, indented alike and without a leading &apos;-&apos;. Compare it with the example in &apos;auricle new --help&apos;.</source>
        <translation>&apos;{}&apos;에는 &apos;name: value&apos; 형식의 줄을 앞의 &apos;-&apos; 없이 같은 들여쓰기로 적어야 합니다. &apos;auricle new --help&apos;의 예와 비교하십시오.</translation>
    </message>
    <message>
        <source>a name is missing before the colon. If it is &apos;null&apos; or &apos;~&apos;, quote it.</source>
        <translation>콜론 앞에 이름이 없습니다. 이름이 &apos;null&apos; 또는 &apos;~&apos;이면 따옴표로 감싸십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; already stands on line {}. Rename or remove one of them.</source>
        <translation>&apos;{}&apos;은(는) 이미 {}번째 줄에 있습니다. 하나의 이름을 바꾸거나 제거하십시오.</translation>
    </message>
    <message>
        <source>unknown key &apos;{}&apos;. The nearest known key is &apos;{}&apos;.</source>
        <translation>&apos;{}&apos; 키를 알 수 없습니다. 가장 비슷한 키는 &apos;{}&apos;입니다.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; cannot be &apos;{}&apos;. Choose among {}.</source>
        <translation>&apos;{}&apos;에 &apos;{}&apos; 값은 쓸 수 없습니다. {} 중에서 선택하십시오.</translation>
    </message>
    <message>
        <source>this trial has already been submitted from another window. Close this one and carry on there.</source>
        <translation>이 시행은 이미 다른 창에서 제출되었습니다. 이 창을 닫고 그 창에서 계속하십시오.</translation>
    </message>
    <message>
        <source>the study file was replaced during the session. Put the original back, then try again.</source>
        <translation>세션 도중에 실험 파일이 바뀌었습니다. 원래 파일을 되돌려 놓고 다시 시도하십시오.</translation>
    </message>
    <message>
        <source>the study file is damaged. Restore it from a copy.</source>
        <translation>실험 파일이 손상되었습니다. 사본으로 복원하십시오.</translation>
    </message>
    <message>
        <source>the disk is full. Free some space, then try again.</source>
        <translation>디스크가 가득 찼습니다. 공간을 확보하고 다시 시도하십시오.</translation>
    </message>
    <message>
        <source>the study file or its folder is read-only. Make both writable, then try again.</source>
        <translation>실험 파일이나 그 폴더가 읽기 전용입니다. 둘 다 쓸 수 있게 하고 다시 시도하십시오.</translation>
    </message>
    <message>
        <source>the study file cannot be opened or written. Check that it is still there, that its folder is writable and that the disk has room, then try again.</source>
        <translation>실험 파일을 열거나 쓸 수 없습니다. 파일이 그대로 있는지, 폴더에 쓸 수 있는지, 디스크에 공간이 있는지 확인하고 다시 시도하십시오.</translation>
    </message>
    <message>
        <source>the disk refused to read or write. Check that it is connected and not full, then try again.</source>
        <translation>디스크를 읽거나 쓰지 못했습니다. 디스크가 연결되어 있고 공간이 남아 있는지 확인하고 다시 시도하십시오.</translation>
    </message>
    <message>
        <source>another program is holding the study file. Close that program, then try again.</source>
        <translation>다른 프로그램이 실험 파일을 사용 중입니다. 그 프로그램을 닫고 다시 시도하십시오.</translation>
    </message>
    <message>
        <source>this is not an Auricle study. Name a file made by &apos;auricle new&apos;.</source>
        <translation>Auricle 실험 파일이 아닙니다. &apos;auricle new&apos;로 만든 파일을 지정하십시오.</translation>
    </message>
    <message>
        <source>the study file refused the operation ({}). Nothing was changed.</source>
        <translation>실험 파일에서 작업이 거부되었습니다({}). 변경된 것은 없습니다.</translation>
    </message>
    <message>
        <source>there is no such study, or it has been moved. Check its name and its folder.</source>
        <translation>실험 파일이 없거나 옮겨졌습니다. 이름과 폴더를 확인하십시오.</translation>
    </message>
    <message>
        <source>the study has format {}, which is newer than the {} of this Auricle. Install a newer version.</source>
        <translation>실험 파일의 형식({})이 이 Auricle의 형식({})보다 새롭습니다. 더 새로운 버전을 설치하십시오.</translation>
    </message>
    <message>
        <source>the headings {} are ambiguous, as they could mean the same. Choose one with {}.</source>
        <translation>열 제목 {}의 뜻이 같을 수 있어 모호합니다. {} 옵션으로 하나를 선택하십시오.</translation>
    </message>
    <message>
        <source>no heading names the {0}. Call that column &apos;{0}&apos;, or name it with --{0}-column.</source>
        <translation>{0}에 해당하는 열 제목이 없습니다. 그 열의 제목을 &apos;{0}&apos;(으)로 하거나 --{0}-column 옵션으로 지정하십시오.</translation>
    </message>
    <message>
        <source>there is no heading &apos;{}&apos; for {}. The nearest is &apos;{}&apos;.</source>
        <translation>{1} 옵션에 지정한 열 제목 &apos;{0}&apos;이(가) 없습니다. 가장 비슷한 제목은 &apos;{2}&apos;입니다.</translation>
    </message>
    <message>
        <source>the score is not the test grade minus the reference grade. Correct one of them.</source>
        <translation>점수가 평가음 점수에서 원음 점수를 뺀 값과 다릅니다. 그중 하나를 수정하십시오.</translation>
    </message>
    <message>
        <source>the method or the scale is not one that Auricle exports. Export the table again.</source>
        <translation>Auricle이 내보내는 방법이나 척도가 아닙니다. 표를 다시 내보내십시오.</translation>
    </message>
    <message>
        <source>there are no ratings below these headings. Export again once a trial has been submitted.</source>
        <translation>열 제목 아래에 평점이 없습니다. 시행이 제출된 뒤에 다시 내보내십시오.</translation>
    </message>
    <message>
        <source>a paired comparison, and nothing else, names a second condition in a column &apos;versus&apos;. Correct that, or the method.</source>
        <translation>&apos;versus&apos; 열의 두 번째 조건은 쌍대 비교에만 있으며, 쌍대 비교에는 반드시 필요합니다. 그 열이나 방법을 수정하십시오.</translation>
    </message>
    <message>
        <source>{}: it has no condition &apos;{}&apos; for {}. Choose among {}.</source>
        <translation>{0}: {2} 옵션에 지정한 &apos;{1}&apos; 조건이 없습니다. {3} 중에서 선택하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is taken for the {}; {} names another.</source>
        <translation>&apos;{}&apos; 조건을 {} 조건으로 간주합니다. 다른 조건은 {} 옵션으로 지정합니다.</translation>
    </message>
    <message>
        <source>hidden reference</source>
        <translation>숨은 원음</translation>
    </message>
    <message>
        <source>low anchor</source>
        <translation>하위 앵커</translation>
    </message>
    <message>
        <source>mid anchor</source>
        <translation>중간 앵커</translation>
    </message>
    <message>
        <source>there are no ratings below these headings. Check that this is the right file.</source>
        <translation>열 제목 아래에 평점이 없습니다. 올바른 파일인지 확인하십시오.</translation>
    </message>
    <message>
        <source>this row has more cells than there are headings. Put text or a number that contains the separator in quotation marks, or add the missing heading.</source>
        <translation>이 행의 셀이 열 제목보다 많습니다. 구분자가 들어 있는 텍스트나 숫자는 따옴표로 감싸거나, 빠진 열 제목을 추가하십시오.</translation>
    </message>
    <message>
        <source>{}: read with a column per condition: {}.{}</source>
        <translation>{}: 열마다 조건 하나로 읽었습니다: {}.{}</translation>
    </message>
    <message>
        <source> Left out: {}.</source>
        <translation> 제외한 열: {}.</translation>
    </message>
    <message>
        <source>{}: no heading names the item, so all ratings are of one; --item-column names the column.</source>
        <translation>{}: 음원에 해당하는 열 제목이 없어 모든 평점을 한 음원의 것으로 봅니다. 그 열은 --item-column으로 지정합니다.</translation>
    </message>
    <message>
        <source>{} is off the scale of {} to {}. Correct it{}.</source>
        <translation>{} 값이 {}~{} 척도를 벗어납니다. 값을 수정하십시오{}.</translation>
    </message>
    <message>
        <source>these scores look like grades, but BS.1116 needs differences (test minus reference). Give those, or the columns &apos;reference_grade&apos; and &apos;test_grade&apos;.</source>
        <translation>이 점수는 원점수로 보이지만 BS.1116에는 차이(평가음 − 원음)가 필요합니다. 차이를 적거나 &apos;reference_grade&apos; 열과 &apos;test_grade&apos; 열을 제공하십시오.</translation>
    </message>
    <message>
        <source>in BS.1116 the reference is not a condition. Put its grade into a column &apos;reference_grade&apos;, beside each system&apos;s &apos;test_grade&apos;.</source>
        <translation>BS.1116에서 원음은 조건이 아닙니다. 원음의 점수는 각 시스템의 &apos;test_grade&apos; 옆 &apos;reference_grade&apos; 열에 적으십시오.</translation>
    </message>
    <message>
        <source>{} stands among scores that are nearly all {} or less. Correct it, or state the scale, as in --scale 0:100.</source>
        <translation>거의 모든 점수가 {1} 이하인데 {0} 값이 섞여 있습니다. 값을 수정하거나 --scale 0:100처럼 척도를 지정하십시오.</translation>
    </message>
    <message>
        <source>{} is negative. Add --method bs1116 if the scores are difference grades, or state the scale, as in --scale -3:3.</source>
        <translation>{} 값은 음수입니다. 점수가 차이 등급이면 --method bs1116을 추가하고, 아니면 --scale -3:3처럼 척도를 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: no score is above {}, so the scale is taken to run from {} to {}; --scale states another.</source>
        <translation>{}: {}보다 큰 점수가 없어 {}~{} 척도로 간주합니다. 다른 척도는 --scale로 지정합니다.</translation>
    </message>
    <message>
        <source>{}: the scale of a paired comparison is symmetric about 0. State it as in --scale -3:3.</source>
        <translation>{}: 쌍대 비교의 척도는 0을 중심으로 대칭입니다. --scale -3:3처럼 지정하십시오.</translation>
    </message>
    <message>
        <source>, or state the scale with --scale LOW:HIGH</source>
        <translation>. 또는 --scale LOW:HIGH로 척도를 지정하십시오</translation>
    </message>
    <message>
        <source>an ABX answer is 1 for right or 0 for wrong. Correct it.</source>
        <translation>ABX 응답은 정답이면 1, 오답이면 0입니다. 수정하십시오.</translation>
    </message>
    <message>
        <source>a quotation mark is opened here and not closed. Close it, or double it if it is part of the text.</source>
        <translation>여기서 연 따옴표가 닫히지 않았습니다. 따옴표를 닫거나, 텍스트의 일부라면 두 번 적으십시오.</translation>
    </message>
    <message>
        <source>the cell under &apos;{}&apos; is empty. Fill it in on every row, or remove the row.</source>
        <translation>&apos;{}&apos; 열의 셀이 비어 있습니다. 모든 행에 값을 채우거나 이 행을 제거하십시오.</translation>
    </message>
    <message>
        <source>{}: it has more than the limit of {} ratings. Split it.</source>
        <translation>{}: 평점이 한계인 {}개를 넘습니다. 파일을 나누십시오.</translation>
    </message>
    <message>
        <source>this row does not fit the headings, as happens when the questionnaire changes during a test. Give all rows the same columns.</source>
        <translation>이 행은 열 제목과 맞지 않습니다. 평가 도중 설문이 바뀌면 이런 일이 생깁니다. 모든 행의 열을 같게 하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not an answer. Write correct, incorrect, undecided or unknown.</source>
        <translation>&apos;{}&apos;은(는) 응답이 아닙니다. correct, incorrect, undecided, unknown 중 하나를 적으십시오.</translation>
    </message>
    <message>
        <source>{}: no column names the listener, so a new one is taken to begin where the questionnaire changes or a stimulus comes round again. That gives {}.</source>
        <translation>{}: 청취자를 나타내는 열이 없어, 설문 응답이 바뀌거나 같은 평가음이 다시 나오는 곳에서 새 청취자가 시작된다고 봅니다. 그 결과 {}입니다.</translation>
    </message>
    <message>
        <source>{}: left out {} without a decision.</source>
        <translation>{}: 판정이 없는 {}를 제외했습니다.</translation>
    </message>
    <message>
        <source>{}: it is larger than the limit of {} MB. Check that it is the right file, or split it.</source>
        <translation>{}: 한계인 {} MB보다 큽니다. 올바른 파일인지 확인하거나 파일을 나누십시오.</translation>
    </message>
    <message>
        <source>{}: cannot read it. Check its permissions.</source>
        <translation>{}: 읽을 수 없습니다. 권한을 확인하십시오.</translation>
    </message>
    <message>
        <source>{}:{}: this line is not UTF-8, unlike the rest. Type its special characters again.</source>
        <translation>{}:{}: 나머지와 달리 이 줄은 UTF-8이 아닙니다. 이 줄의 한글이나 특수 문자를 다시 입력하십시오.</translation>
    </message>
    <message>
        <source>{}:{}: this is not UTF-8 and was read as {}. If names look wrong, save the file as UTF-8.</source>
        <translation>{}:{}: UTF-8이 아니어서 {} 인코딩으로 읽었습니다. 이름이 깨져 보이면 파일을 UTF-8로 저장하십시오.</translation>
    </message>
    <message>
        <source>{}: this is a workbook or an archive, not text. Save it as CSV.</source>
        <translation>{}: 텍스트가 아니라 통합 문서나 압축 파일입니다. CSV로 저장하십시오.</translation>
    </message>
    <message>
        <source>{}: it cannot be read as &apos;{}&apos;. Check the name of the encoding.</source>
        <translation>{}: &apos;{}&apos; 인코딩으로 읽을 수 없습니다. 인코딩 이름을 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: this is not a text file in a known encoding. Save it as plain text in UTF-8.</source>
        <translation>{}: 알려진 인코딩의 텍스트 파일이 아닙니다. UTF-8 일반 텍스트로 저장하십시오.</translation>
    </message>
    <message>
        <source>I have read this, and I agree to take part</source>
        <translation>위 내용을 읽었으며 참여에 동의합니다</translation>
    </message>
    <message>
        <source>I do not agree</source>
        <translation>동의하지 않습니다</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>계속</translation>
    </message>
    <message>
        <source>Enter continues</source>
        <translation>Enter 키를 누르면 계속합니다</translation>
    </message>
    <message>
        <source>%1 (optional)</source>
        <translation>%1 (선택)</translation>
    </message>
    <message>
        <source>To take part, tick the box. Space does that too.</source>
        <translation>참여하려면 확인란을 선택해 주십시오. Space 키로도 선택할 수 있습니다.</translation>
    </message>
    <message>
        <source>Please answer: %1</source>
        <translation>다음 질문에 답해 주십시오: %1</translation>
    </message>
    <message>
        <source>Please give a number within the range: %1</source>
        <translation>범위 안의 숫자를 입력해 주십시오: %1</translation>
    </message>
    <message>
        <source>Grade of %1</source>
        <translation>%1의 점수</translation>
    </message>
    <message>
        <source>not graded</source>
        <translation>평가 전</translation>
    </message>
    <message>
        <source>or</source>
        <translation>또는</translation>
    </message>
    <message>
        <source>play</source>
        <translation>재생</translation>
    </message>
    <message>
        <source>step</source>
        <translation>이동</translation>
    </message>
    <message>
        <source>pause</source>
        <translation>일시 정지</translation>
    </message>
    <message>
        <source>loop</source>
        <translation>반복</translation>
    </message>
    <message>
        <source>level</source>
        <translation>음량</translation>
    </message>
    <message>
        <source>X is the one I hear</source>
        <translation>지금 듣는 소리가 X</translation>
    </message>
    <message>
        <source>grade</source>
        <translation>점수</translation>
    </message>
    <message>
        <source>top</source>
        <translation>최고</translation>
    </message>
    <message>
        <source>bottom</source>
        <translation>최저</translation>
    </message>
    <message>
        <source>continue</source>
        <translation>계속</translation>
    </message>
    <message>
        <source>The grades of this trial are not saved: %1</source>
        <translation>이 시행의 점수가 저장되지 않았습니다: %1</translation>
    </message>
    <message>
        <source>Close and lose them</source>
        <translation>점수를 버리고 닫기</translation>
    </message>
    <message>
        <source>Lower the level</source>
        <translation>음량 낮추기</translation>
    </message>
    <message>
        <source>Raise the level</source>
        <translation>음량 높이기</translation>
    </message>
    <message>
        <source>The level can be changed before a trial starts to play.</source>
        <translation>음량은 시행의 재생을 시작하기 전에 바꿀 수 있습니다.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>진행 상황</translation>
    </message>
    <message>
        <source>Level %1 dB</source>
        <translation>음량 %1 dB</translation>
    </message>
    <message>
        <source>Silent rehearsal: grades do not count</source>
        <translation>무음 리허설: 점수는 반영되지 않습니다</translation>
    </message>
    <message>
        <source>Preview: nothing is stored</source>
        <translation>미리 보기: 저장되지 않습니다</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>다시 찾기</translation>
    </message>
    <message>
        <source>Rehearse without sound</source>
        <translation>소리 없이 리허설</translation>
    </message>
    <message>
        <source>Sound devices</source>
        <translation>사운드 장치</translation>
    </message>
    <message>
        <source>The sound has stopped</source>
        <translation>소리가 멈췄습니다</translation>
    </message>
    <message>
        <source>The sound device was lost. Please call the person who is running the test to reconnect it; you then go on where you were.</source>
        <translation>사운드 장치의 연결이 끊겼습니다. 평가 진행자를 불러 다시 연결해 주십시오. 그러면 멈춘 곳부터 계속할 수 있습니다.</translation>
    </message>
    <message>
        <source>Connect one and look again. Or rehearse without sound: you see every screen, but the grades are not saved and never count.</source>
        <translation>장치를 연결하고 다시 찾으십시오. 소리 없이 리허설할 수도 있습니다. 이때 모든 화면을 볼 수 있지만 점수는 저장되지도 반영되지도 않습니다.</translation>
    </message>
    <message>
        <source>Choose the device, then check that each channel sounds where it should.</source>
        <translation>장치를 선택한 뒤, 각 채널의 소리가 제 위치에서 나는지 확인하십시오.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>연결 중…</translation>
    </message>
    <message>
        <source>The last grades are not saved yet, so keep this window open: %1</source>
        <translation>마지막 점수가 아직 저장되지 않았으니 이 창을 닫지 마십시오: %1</translation>
    </message>
    <message>
        <source>Play %1</source>
        <translation>%1 재생</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>재생 중</translation>
    </message>
    <message>
        <source>Play the reference and each version of it, and learn how they differ.</source>
        <translation>원음과 각 버전을 들으며 어떻게 다른지 익혀 보십시오.</translation>
    </message>
    <message>
        <source>Play each version, and learn how they differ.</source>
        <translation>각 버전을 들으며 어떻게 다른지 익혀 보십시오.</translation>
    </message>
    <message>
        <source>Get to know this excerpt</source>
        <translation>이 음원 익히기</translation>
    </message>
    <message>
        <source>This is also the time to set a comfortable level.</source>
        <translation>지금 듣기 편한 음량도 맞춰 두십시오.</translation>
    </message>
    <message>
        <source>X is %1</source>
        <translation>X는 %1</translation>
    </message>
    <message>
        <source>Is X the same as A, or as B?</source>
        <translation>X는 A와 같습니까, B와 같습니까?</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>반복 재생</translation>
    </message>
    <message>
        <source>Comment (optional)</source>
        <translation>의견 (선택)</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>의견</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>일시 정지</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>재생</translation>
    </message>
    <message>
        <source>%1 of %2 s</source>
        <translation>%1 / %2 s</translation>
    </message>
    <message>
        <source>Not saved: %1 Your grades stay on this screen; please call the person who is running the test.</source>
        <translation>저장되지 않았습니다: %1 점수는 이 화면에 그대로 남아 있습니다. 평가 진행자를 불러 주십시오.</translation>
    </message>
    <message>
        <source>Waveform of the excerpt</source>
        <translation>음원의 파형</translation>
    </message>
    <message>
        <source>Click to jump, drag to loop</source>
        <translation>클릭하여 이동, 드래그하여 구간 반복</translation>
    </message>
    <message>
        <source>Click to jump</source>
        <translation>클릭하여 이동</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>원음</translation>
    </message>
    <message>
        <source>You take X for %1.</source>
        <translation>X가 %1와 같다고 답했습니다.</translation>
    </message>
    <message>
        <source>Decide whether X is A or B.</source>
        <translation>X가 A인지 B인지 판단해 주십시오.</translation>
    </message>
    <message>
        <source>Grade the one that you hear against the other.</source>
        <translation>지금 듣는 소리를 다른 소리와 비교하여 평가해 주십시오.</translation>
    </message>
    <message>
        <source>B, compared with A: %1.</source>
        <translation>A와 비교한 B: %1.</translation>
    </message>
    <message>
        <source>Still to hear: %1.</source>
        <translation>아직 듣지 않은 소리: %1.</translation>
    </message>
    <message>
        <source>Still to hear and grade: %1.</source>
        <translation>아직 듣고 평가해야 할 소리: %1.</translation>
    </message>
    <message>
        <source>Still to grade: %1.</source>
        <translation>아직 평가하지 않은 소리: %1.</translation>
    </message>
    <message>
        <source>One of B and C is the reference: give it 5.0.</source>
        <translation>B와 C 중 하나는 원음입니다. 그 소리에 5.0을 주십시오.</translation>
    </message>
    <message>
        <source>Everything is graded.</source>
        <translation>모두 평가했습니다.</translation>
    </message>
    <message>
        <source>You have heard every version.</source>
        <translation>모든 버전을 들었습니다.</translation>
    </message>
    <message>
        <source>Practice trial</source>
        <translation>연습 시행</translation>
    </message>
    <message>
        <source>Trial %1 of %2</source>
        <translation>시행 %1 / %2</translation>
    </message>
    <message>
        <source>Training: excerpt %1 of %2</source>
        <translation>훈련: 음원 %1 / %2</translation>
    </message>
    <message>
        <source>Go to the practice trial</source>
        <translation>연습 시행으로</translation>
    </message>
    <message>
        <source>Next excerpt</source>
        <translation>다음 음원</translation>
    </message>
    <message>
        <source>Start the test</source>
        <translation>평가 시작</translation>
    </message>
    <message>
        <source>Submit</source>
        <translation>제출</translation>
    </message>
    <message>
        <source>Next trial</source>
        <translation>다음 시행</translation>
    </message>
    <message>
        <source>In each trial you hear one excerpt as A, B and C. A is the reference. One of B and C is the same as A; the other may be impaired.</source>
        <translation>각 시행에서는 한 음원을 A, B, C로 듣습니다. A는 원음입니다. B와 C 중 하나는 A와 같고, 다른 하나는 음질이 열화되었을 수 있습니다.</translation>
    </message>
    <message>
        <source>Give 5.0 to the one that you take for the reference, and grade the other by how much it differs from A. Any difference counts as an impairment.</source>
        <translation>원음이라고 생각하는 소리에 5.0을 주고, 다른 소리는 A와 얼마나 다른지에 따라 평가해 주십시오. 어떤 차이든 열화로 봅니다.</translation>
    </message>
    <message>
        <source>In each trial you hear one excerpt as A, B and X. A and B are two versions of it, and X is the same as one of them.</source>
        <translation>각 시행에서는 한 음원을 A, B, X로 듣습니다. A와 B는 그 음원의 두 버전이고, X는 둘 중 하나와 같습니다.</translation>
    </message>
    <message>
        <source>Decide which one that is. If you cannot tell, guess.</source>
        <translation>어느 쪽과 같은지 판단해 주십시오. 구별할 수 없으면 추측으로 답해 주십시오.</translation>
    </message>
    <message>
        <source>In each trial you hear two versions of one excerpt, A and B.</source>
        <translation>각 시행에서는 한 음원의 두 버전인 A와 B를 듣습니다.</translation>
    </message>
    <message>
        <source>Grade the one that you are hearing against the other. The other&apos;s slider moves the opposite way by itself.</source>
        <translation>지금 듣는 소리를 다른 소리와 비교하여 평가해 주십시오. 다른 소리의 슬라이더는 저절로 반대로 움직입니다.</translation>
    </message>
    <message>
        <source>How this test works</source>
        <translation>평가 방법 안내</translation>
    </message>
    <message>
        <source>Switch between the signals as often as you like, and take your time.</source>
        <translation>소리는 원하는 만큼 바꿔 가며 들을 수 있습니다. 천천히 진행해 주십시오.</translation>
    </message>
    <message>
        <source>You can move only the slider of the signal you are hearing.</source>
        <translation>지금 듣고 있는 소리의 슬라이더만 움직일 수 있습니다.</translation>
    </message>
    <message>
        <source>Start the training</source>
        <translation>훈련 시작</translation>
    </message>
    <message>
        <source>Welcome back. Your grades are saved, and you go on with trial %1 of %2.</source>
        <translation>다시 오신 것을 환영합니다. 점수는 저장되어 있으며, 전체 %2회 중 %1번째 시행부터 계속합니다.</translation>
    </message>
    <message>
        <source>Continue the test</source>
        <translation>평가 계속</translation>
    </message>
    <message>
        <source>Time for a rest</source>
        <translation>쉬어 갈 시간입니다</translation>
    </message>
    <message>
        <source>You have been listening for %1 min. Tired ears miss things, so take off the headphones and have a break.</source>
        <translation>%1분 동안 들으셨습니다. 귀가 피로하면 차이를 놓치기 쉬우니 헤드폰을 벗고 잠시 쉬어 주십시오.</translation>
    </message>
    <message>
        <source>Your grades so far are saved.</source>
        <translation>지금까지의 점수는 저장되었습니다.</translation>
    </message>
    <message>
        <source>Thank you</source>
        <translation>감사합니다</translation>
    </message>
    <message>
        <source>You have finished, and all your grades are saved. Please tell the person who is running the test.</source>
        <translation>평가가 끝났으며 점수가 모두 저장되었습니다. 평가 진행자에게 알려 주십시오.</translation>
    </message>
    <message>
        <source>That was the whole session. None of its grades was saved.</source>
        <translation>세션이 모두 끝났습니다. 이 세션의 점수는 저장되지 않았습니다.</translation>
    </message>
    <message>
        <source>Thank you for coming</source>
        <translation>와 주셔서 감사합니다</translation>
    </message>
    <message>
        <source>You are not taking part, and nothing has been stored.</source>
        <translation>평가에 참여하지 않으며, 아무것도 저장되지 않았습니다.</translation>
    </message>
    <message>
        <source>The test cannot go on yet</source>
        <translation>아직 평가를 계속할 수 없습니다</translation>
    </message>
    <message>
        <source>Please call the person who is running the test. Your grades so far are saved.</source>
        <translation>평가 진행자를 불러 주십시오. 지금까지의 점수는 저장되었습니다.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>다시 시도</translation>
    </message>
    <message>
        <source>The cause: %1</source>
        <translation>원인: %1</translation>
    </message>
    <message>
        <source>not significant</source>
        <translation>유의하지 않음</translation>
    </message>
    <message>
        <source>Adjusted p. Numbers: column minus row.</source>
        <translation>보정 p. 숫자: 열 − 행.</translation>
    </message>
    <message>
        <source>Adjusted p.</source>
        <translation>보정 p.</translation>
    </message>
    <message>
        <source>Simulated panel</source>
        <translation>모의 패널</translation>
    </message>
    <message>
        <source>Unscreened</source>
        <translation>선별 안 함</translation>
    </message>
    <message>
        <source>Scale value with %1 interval</source>
        <translation>척도값과 %1 신뢰구간</translation>
    </message>
    <message>
        <source>Difference grade (SDG)</source>
        <translation>차이 등급 (SDG)</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>점수</translation>
    </message>
    <message>
        <source>%1, mean per listener</source>
        <translation>%1, 청취자별 평균</translation>
    </message>
    <message>
        <source>Median {:.4g}, hinges {:.4g} and {:.4g}</source>
        <translation>중앙값 {:.4g}, 힌지 {:.4g} 및 {:.4g}</translation>
    </message>
    <message>
        <source>%1 (excluded)</source>
        <translation>%1 (제외)</translation>
    </message>
    <message>
        <source>Reference below %1 (% of items)</source>
        <translation>원음 %1점 미만 (음원 비율, %)</translation>
    </message>
    <message>
        <source>Mid anchor above %1 (% of items)</source>
        <translation>중간 앵커 %1점 초과 (음원 비율, %)</translation>
    </message>
    <message>
        <source>Share of right answers</source>
        <translation>정답률</translation>
    </message>
    <message>
        <source>Agreement with the panel (r)</source>
        <translation>패널과의 일치도 (r)</translation>
    </message>
    <message>
        <source>Too few grades to test</source>
        <translation>검정하기에 점수가 부족함</translation>
    </message>
    <message>
        <source>Play the tone</source>
        <translation>순음 재생</translation>
    </message>
    <message>
        <source>The meter reads</source>
        <translation>소음계 측정값</translation>
    </message>
    <message>
        <source>Take the headphone off and put it on the artificial ear, or hold a sound level meter at the listener&apos;s place. Set the amplifier as it will stay, play the 1 kHz tone at {} dB full scale, and enter the reading.</source>
        <translation>헤드폰을 벗어 인공 귀에 씌우거나 청취자 위치에 소음계를 두십시오. 앰프를 실제 사용할 상태로 맞추고, 풀스케일 대비 {} dB의 1 kHz 순음을 재생한 뒤 측정값을 입력하십시오.</translation>
    </message>
    <message>
        <source>Calibrate the playback level</source>
        <translation>재생 레벨 교정</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>저장</translation>
    </message>
    <message>
        <source>Next listener</source>
        <translation>다음 청취자</translation>
    </message>
    <message>
        <source>Has the listener left?</source>
        <translation>청취자가 자리를 떠났습니까?</translation>
    </message>
    <message>
        <source>The workbench shows the names of the conditions, and the results.</source>
        <translation>워크벤치에는 조건 이름과 결과가 표시됩니다.</translation>
    </message>
    <message>
        <source>Show the workbench</source>
        <translation>워크벤치 표시</translation>
    </message>
    <message>
        <source>The session is closed</source>
        <translation>세션이 종료되었습니다</translation>
    </message>
    <message>
        <source>Please tell the person who is running the test.</source>
        <translation>평가 진행자에게 알려 주십시오.</translation>
    </message>
    <message>
        <source>For the experimenter</source>
        <translation>실험자용</translation>
    </message>
    <message>
        <source>Start the next session</source>
        <translation>다음 세션 시작</translation>
    </message>
    <message>
        <source>Back to the workbench…</source>
        <translation>워크벤치로 돌아가기…</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>파트</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>파트 관리</translation>
    </message>
    <message>
        <source>Preview as a listener</source>
        <translation>청취자 화면 미리 보기</translation>
    </message>
    <message>
        <source>Method and trials</source>
        <translation>방법과 시행</translation>
    </message>
    <message>
        <source>Title, consent and questionnaire</source>
        <translation>제목, 동의서, 설문</translation>
    </message>
    <message>
        <source>Estimated duration</source>
        <translation>예상 소요 시간</translation>
    </message>
    <message>
        <source>Checklist</source>
        <translation>점검 목록</translation>
    </message>
    <message>
        <source>Add an empty part</source>
        <translation>빈 파트 추가</translation>
    </message>
    <message>
        <source>Add a part with this material</source>
        <translation>이 자료로 파트 추가</translation>
    </message>
    <message>
        <source>Add a qualification round…</source>
        <translation>자격 평가 추가…</translation>
    </message>
    <message>
        <source>Move this part earlier</source>
        <translation>이 파트를 앞으로 이동</translation>
    </message>
    <message>
        <source>Remove this part…</source>
        <translation>이 파트 제거…</translation>
    </message>
    <message>
        <source>Listeners first take a short ABX test. Which condition must they tell from the reference?</source>
        <translation>청취자는 먼저 짧은 ABX 평가를 받습니다. 어느 조건을 원음과 구별해야 합니까?</translation>
    </message>
    <message>
        <source>Remove this part?</source>
        <translation>이 파트를 제거하시겠습니까?</translation>
    </message>
    <message>
        <source>Its settings and its audio are removed from the study. Your own files stay.</source>
        <translation>파트의 설정과 오디오가 실험에서 제거됩니다. 원본 파일은 그대로 남습니다.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>제거</translation>
    </message>
    <message>
        <source>About %1 min</source>
        <translation>약 %1분</translation>
    </message>
    <message>
        <source>For each listener: %1 and any training, without rests.</source>
        <translation>청취자 1명 기준: %1와 훈련(있는 경우) 포함, 휴식 제외.</translation>
    </message>
    <message>
        <source>No departure from the standard was found.</source>
        <translation>표준과 다른 점이 발견되지 않았습니다.</translation>
    </message>
    <message>
        <source>These warn and do not block. The report lists them too.</source>
        <translation>경고일 뿐 진행을 막지는 않습니다. 보고서에도 실립니다.</translation>
    </message>
    <message>
        <source>Auricle studies</source>
        <translation>Auricle 실험</translation>
    </message>
    <message>
        <source>Sound files</source>
        <translation>사운드 파일</translation>
    </message>
    <message>
        <source>Impulse responses and curves</source>
        <translation>임펄스 응답과 곡선</translation>
    </message>
    <message>
        <source>Plans and webMUSHRA configurations</source>
        <translation>계획 파일과 webMUSHRA 설정</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>표</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>모든 파일</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>확인</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>다음 단계</translation>
    </message>
    <message>
        <source>Seatings of the monitor headphone</source>
        <translation>모니터 헤드폰의 착용별 측정</translation>
    </message>
    <message>
        <source>Excerpts</source>
        <translation>음원</translation>
    </message>
    <message>
        <source>The music, untouched. Each file becomes an item.</source>
        <translation>처리하지 않은 음악입니다. 파일마다 음원 하나가 됩니다.</translation>
    </message>
    <message>
        <source>An impulse response or a curve for each. A recording of the excerpts through an earphone also keeps its distortion.</source>
        <translation>이어폰마다 임펄스 응답이나 곡선이 필요합니다. 이어폰으로 재생한 음원을 녹음하면 왜곡까지 보존됩니다.</translation>
    </message>
    <message>
        <source>The response, its inverse and the corrected result</source>
        <translation>응답, 역필터, 보정 결과</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>최소</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>선형</translation>
    </message>
    <message>
        <source>Complex</source>
        <translation>복소</translation>
    </message>
    <message>
        <source>Prepare the study</source>
        <translation>실험 준비</translation>
    </message>
    <message>
        <source>1  Measure</source>
        <translation>1  측정</translation>
    </message>
    <message>
        <source>2  Inspect</source>
        <translation>2  검토</translation>
    </message>
    <message>
        <source>3  Add earphones</source>
        <translation>3  이어폰 추가</translation>
    </message>
    <message>
        <source>Measure a seating</source>
        <translation>착용 1회 측정</translation>
    </message>
    <message>
        <source>The rig</source>
        <translation>측정 장비</translation>
    </message>
    <message>
        <source>It uses the sound device of the Settings menu. Start quietly; measuring stops at once if an input clips.</source>
        <translation>설정 메뉴의 사운드 장치를 사용합니다. 낮은 레벨로 시작하십시오. 입력이 클리핑되면 측정이 즉시 멈춥니다.</translation>
    </message>
    <message>
        <source>Correct from</source>
        <translation>보정 하한</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>보정 상한</translation>
    </message>
    <message>
        <source>Largest boost</source>
        <translation>최대 부스트</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>위상</translation>
    </message>
    <message>
        <source>Put the earphone on the artificial ear. What is it called?</source>
        <translation>이어폰을 인공 귀에 장착하십시오. 이어폰의 이름은 무엇입니까?</translation>
    </message>
    <message>
        <source>Measure its response…</source>
        <translation>응답 측정…</translation>
    </message>
    <message>
        <source>Record the excerpts through it…</source>
        <translation>이어폰으로 음원 녹음…</translation>
    </message>
    <message>
        <source>Add recordings of the excerpts…</source>
        <translation>음원 녹음 파일 추가…</translation>
    </message>
    <message>
        <source>One take for each earphone</source>
        <translation>이어폰마다 테이크 하나</translation>
    </message>
    <message>
        <source>Measure or record</source>
        <translation>측정 또는 녹음</translation>
    </message>
    <message>
        <source>Loudness of each excerpt</source>
        <translation>각 음원의 라우드니스</translation>
    </message>
    <message>
        <source>The headphone imitates</source>
        <translation>헤드폰이 모사하는 음장</translation>
    </message>
    <message>
        <source>Measure the monitor headphone first.</source>
        <translation>먼저 모니터 헤드폰을 측정하십시오.</translation>
    </message>
    <message>
        <source>recorded</source>
        <translation>녹음됨</translation>
    </message>
    <message>
        <source>This study has ratings already. Make a new one for the earphones.</source>
        <translation>이 실험에는 이미 평점이 있습니다. 이어폰용 실험을 새로 만드십시오.</translation>
    </message>
    <message>
        <source>Add at least one excerpt and one earphone.</source>
        <translation>음원과 이어폰을 하나 이상씩 추가하십시오.</translation>
    </message>
    <message>
        <source>A trial takes up to %1 earphones.</source>
        <translation>한 시행에는 이어폰을 %1개까지 넣을 수 있습니다.</translation>
    </message>
    <message>
        <source>Items and conditions</source>
        <translation>음원과 조건</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>길이</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>샘플레이트</translation>
    </message>
    <message>
        <source>Delay removed</source>
        <translation>제거한 지연</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>피크</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>made by Auricle</source>
        <translation>Auricle이 생성</translation>
    </message>
    <message>
        <source>not scored</source>
        <translation>계산 전</translation>
    </message>
    <message>
        <source>There is no file here. Drop one on the cell, or double-click it.</source>
        <translation>파일이 없습니다. 셀에 파일을 끌어다 놓거나 셀을 두 번 클릭하십시오.</translation>
    </message>
    <message>
        <source>is clipped or exceeds full scale</source>
        <translation>클리핑되었거나 풀스케일을 넘음</translation>
    </message>
    <message>
        <source>Prepare the audio</source>
        <translation>오디오 준비</translation>
    </message>
    <message>
        <source>Audition</source>
        <translation>들어 보기</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>추가</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>편집</translation>
    </message>
    <message>
        <source>Match loudness…</source>
        <translation>라우드니스 맞추기…</translation>
    </message>
    <message>
        <source>Compute objective scores</source>
        <translation>객관적 지표 계산</translation>
    </message>
    <message>
        <source>A folder…</source>
        <translation>폴더…</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>파일…</translation>
    </message>
    <message>
        <source>Drop your audio here</source>
        <translation>오디오를 여기에 끌어다 놓으십시오</translation>
    </message>
    <message>
        <source>A folder per item, a folder per condition, or files named like jazz_ref.wav and jazz_opus32.wav. You can correct what Auricle makes of them.</source>
        <translation>음원별 폴더, 조건별 폴더 또는 jazz_ref.wav, jazz_opus32.wav처럼 이름을 붙인 파일을 놓으십시오. Auricle이 해석한 결과는 고칠 수 있습니다.</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>폴더 선택…</translation>
    </message>
    <message>
        <source>Choose files…</source>
        <translation>파일 선택…</translation>
    </message>
    <message>
        <source>Calibrate…</source>
        <translation>교정…</translation>
    </message>
    <message>
        <source>Property to show</source>
        <translation>표시할 속성</translation>
    </message>
    <message>
        <source>Space starts and stops. The arrow keys switch to another cell.</source>
        <translation>Space 키로 재생하고 멈춥니다. 화살표 키로 다른 셀로 전환합니다.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>표시</translation>
    </message>
    <message>
        <source>Choose this cell&apos;s file…</source>
        <translation>이 셀의 파일 선택…</translation>
    </message>
    <message>
        <source>Empty this cell</source>
        <translation>이 셀 비우기</translation>
    </message>
    <message>
        <source>Rename the item…</source>
        <translation>음원 이름 바꾸기…</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>이름 바꾸기</translation>
    </message>
    <message>
        <source>The item&apos;s name</source>
        <translation>음원 이름</translation>
    </message>
    <message>
        <source>Remove the item</source>
        <translation>음원 제거</translation>
    </message>
    <message>
        <source>Rename the condition…</source>
        <translation>조건 이름 바꾸기…</translation>
    </message>
    <message>
        <source>The condition&apos;s name</source>
        <translation>조건 이름</translation>
    </message>
    <message>
        <source>Remove the condition</source>
        <translation>조건 제거</translation>
    </message>
    <message>
        <source>Make the condition the reference</source>
        <translation>이 조건을 원음으로 지정</translation>
    </message>
    <message>
        <source>Swap items and conditions</source>
        <translation>음원과 조건 맞바꾸기</translation>
    </message>
    <message>
        <source>Check the grid and correct it if need be. Preparing aligns the audio and stores it in the study.</source>
        <translation>표를 확인하고 필요하면 고치십시오. 준비를 실행하면 오디오를 정렬하여 실험에 저장합니다.</translation>
    </message>
    <message>
        <source>Add a folder of audio</source>
        <translation>오디오 폴더 추가</translation>
    </message>
    <message>
        <source>Add sound files</source>
        <translation>사운드 파일 추가</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>모델</translation>
    </message>
    <message>
        <source>Bring to</source>
        <translation>맞출 대상</translation>
    </message>
    <message>
        <source>The loudness of each item&apos;s reference</source>
        <translation>각 음원의 원음 라우드니스</translation>
    </message>
    <message>
        <source>One level for all items</source>
        <translation>모든 음원에 같은 레벨</translation>
    </message>
    <message>
        <source>Match loudness</source>
        <translation>라우드니스 맞추기</translation>
    </message>
    <message>
        <source>Each version gets one gain, which is recorded and reported. The models need the playback level, so calibrate first.</source>
        <translation>버전마다 게인 하나를 적용하며, 그 값은 기록되어 보고서에 실립니다. 모델에는 재생 레벨이 필요하므로 먼저 교정하십시오.</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>맞추기</translation>
    </message>
    <message>
        <source>Level of a full-scale sine</source>
        <translation>풀스케일 사인파의 레벨</translation>
    </message>
    <message>
        <source>Measured files</source>
        <translation>측정한 파일</translation>
    </message>
    <message>
        <source>Use as PEAQ&apos;s reference</source>
        <translation>PEAQ 원음으로 사용</translation>
    </message>
    <message>
        <source>Drop sound files here</source>
        <translation>사운드 파일을 여기에 끌어다 놓으십시오</translation>
    </message>
    <message>
        <source>See their loudness and roughness over time and over Bark, the bands that cause the roughness, and their PEAQ grades.</source>
        <translation>시간과 Bark에 따른 라우드니스와 러프니스, 러프니스를 일으키는 대역, PEAQ 등급을 볼 수 있습니다.</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>파일 추가…</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>풀스케일</translation>
    </message>
    <message>
        <source>Sound field</source>
        <translation>음장</translation>
    </message>
    <message>
        <source>Free field</source>
        <translation>자유 음장</translation>
    </message>
    <message>
        <source>Diffuse field</source>
        <translation>확산 음장</translation>
    </message>
    <message>
        <source>At the eardrum</source>
        <translation>고막 위치</translation>
    </message>
    <message>
        <source>withdrawn</source>
        <translation>철회</translation>
    </message>
    <message>
        <source>not admitted</source>
        <translation>자격 미달</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>in progress</source>
        <translation>진행 중</translation>
    </message>
    <message>
        <source>pending</source>
        <translation>대기</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>합격</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>불합격</translation>
    </message>
    <message>
        <source>{}, {} of {} right</source>
        <translation>{0}, {2}회 중 {1}회 정답</translation>
    </message>
    <message>
        <source>Start the session</source>
        <translation>세션 시작</translation>
    </message>
    <message>
        <source>Listeners&apos; language</source>
        <translation>청취자 언어</translation>
    </message>
    <message>
        <source>Listeners</source>
        <translation>청취자</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>이어서 진행</translation>
    </message>
    <message>
        <source>Withdraw…</source>
        <translation>참여 철회…</translation>
    </message>
    <message>
        <source>Erase…</source>
        <translation>삭제…</translation>
    </message>
    <message>
        <source>Nobody has listened yet</source>
        <translation>아직 청취한 사람이 없습니다</translation>
    </message>
    <message>
        <source>Give the first listener a pseudonym and start the session. With several booths, save a copy for each and drop the copies here afterwards.</source>
        <translation>첫 청취자에게 가명을 지정하고 세션을 시작하십시오. 부스가 여럿이면 부스마다 사본을 저장하고, 끝난 뒤 사본을 여기에 끌어다 놓으십시오.</translation>
    </message>
    <message>
        <source>Booths and tables</source>
        <translation>부스와 표</translation>
    </message>
    <message>
        <source>Pseudonym</source>
        <translation>가명</translation>
    </message>
    <message>
        <source>Next listener&apos;s pseudonym</source>
        <translation>다음 청취자의 가명</translation>
    </message>
    <message>
        <source>Save a copy for another booth…</source>
        <translation>다른 부스용 사본 저장…</translation>
    </message>
    <message>
        <source>Merge other booths&apos; copies…</source>
        <translation>다른 부스의 사본 병합…</translation>
    </message>
    <message>
        <source>Import a table of ratings…</source>
        <translation>평점 표 가져오기…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>가져오기</translation>
    </message>
    <message>
        <source>Export the panel and its questionnaires…</source>
        <translation>패널과 설문 내보내기…</translation>
    </message>
    <message>
        <source>This panel is simulated, so real listeners cannot join it.</source>
        <translation>모의 패널이므로 실제 청취자는 참여할 수 없습니다.</translation>
    </message>
    <message>
        <source>Sessions need audio. Add it under Material.</source>
        <translation>세션에는 오디오가 필요합니다. 자료 페이지에서 추가하십시오.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>{}, of whom {} have finished</source>
        <translation>{} 중 {}명 완료</translation>
    </message>
    <message>
        <source>Take back</source>
        <translation>철회 취소</translation>
    </message>
    <message>
        <source>Withdraw %1?</source>
        <translation>%1의 참여를 철회하시겠습니까?</translation>
    </message>
    <message>
        <source>Their grades stay in the file, but count nowhere and are not exported. You can take them back.</source>
        <translation>점수는 파일에 남지만 어디에도 반영되지 않고 내보내지도 않습니다. 철회는 취소할 수 있습니다.</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>철회</translation>
    </message>
    <message>
        <source>Erase all data of %1?</source>
        <translation>%1의 데이터를 모두 삭제하시겠습니까?</translation>
    </message>
    <message>
        <source>Their pseudonym, grades, comments and answers are removed from this file for good. Copies and exports keep theirs.</source>
        <translation>가명, 점수, 의견, 응답이 이 파일에서 영구히 삭제됩니다. 사본과 내보낸 파일에는 그대로 남습니다.</translation>
    </message>
    <message>
        <source>Erase for good</source>
        <translation>영구 삭제</translation>
    </message>
    <message>
        <source>Low anchor</source>
        <translation>하위 앵커</translation>
    </message>
    <message>
        <source>Standard, 3.5 kHz low-pass</source>
        <translation>표준, 3.5 kHz 저역 통과</translation>
    </message>
    <message>
        <source>None</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Mid anchor</source>
        <translation>중간 앵커</translation>
    </message>
    <message>
        <source>Standard, 7 kHz low-pass</source>
        <translation>표준, 7 kHz 저역 통과</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>기준 조건</translation>
    </message>
    <message>
        <source>None: compare all pairs</source>
        <translation>없음: 모든 쌍 비교</translation>
    </message>
    <message>
        <source>For the report; listeners never see it</source>
        <translation>보고서용이며 청취자에게는 보이지 않습니다</translation>
    </message>
    <message>
        <source>Title of the part</source>
        <translation>파트 제목</translation>
    </message>
    <message>
        <source>Shown above the method&apos;s own instructions</source>
        <translation>평가 방법의 기본 안내문 위에 표시됩니다</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>안내문</translation>
    </message>
    <message>
        <source>Bottom of the scale</source>
        <translation>척도 하한</translation>
    </message>
    <message>
        <source>Top of the scale</source>
        <translation>척도 상한</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>간격</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>척도</translation>
    </message>
    <message>
        <source>Seven steps of quality (BS.1284)</source>
        <translation>음질 7단계 (BS.1284)</translation>
    </message>
    <message>
        <source>Five steps of width</source>
        <translation>음상 폭 5단계</translation>
    </message>
    <message>
        <source>The labels below</source>
        <translation>아래의 레이블</translation>
    </message>
    <message>
        <source>One to a line, from the top down. Empty for the standard&apos;s.</source>
        <translation>위에서부터 한 줄에 하나씩. 비워 두면 표준 레이블을 씁니다.</translation>
    </message>
    <message>
        <source>Own labels</source>
        <translation>사용자 레이블</translation>
    </message>
    <message>
        <source>Random for each listener</source>
        <translation>청취자마다 무작위</translation>
    </message>
    <message>
        <source>Balanced across listeners (Williams square)</source>
        <translation>청취자 간 균형 (Williams 방격)</translation>
    </message>
    <message>
        <source>The same for all</source>
        <translation>모두 같은 순서</translation>
    </message>
    <message>
        <source>Order of trials</source>
        <translation>시행 순서</translation>
    </message>
    <message>
        <source>Trials per listener</source>
        <translation>청취자당 시행 수</translation>
    </message>
    <message>
        <source>All</source>
        <translation>전체</translation>
    </message>
    <message>
        <source>Times each is given</source>
        <translation>시행별 제시 횟수</translation>
    </message>
    <message>
        <source>Training comes first</source>
        <translation>먼저 훈련 실시</translation>
    </message>
    <message>
        <source>Listeners may loop</source>
        <translation>반복 재생 허용</translation>
    </message>
    <message>
        <source>Each switch restarts the excerpt</source>
        <translation>전환할 때마다 처음부터 재생</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>세션</translation>
    </message>
    <message>
        <source>Listeners go on only with</source>
        <translation>다음 기준 이상만 계속 진행</translation>
    </message>
    <message>
        <source>Pass mark</source>
        <translation>합격 기준</translation>
    </message>
    <message>
        <source>% right</source>
        <translation>% 정답</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>평균</translation>
    </message>
    <message>
        <source>Scale values</source>
        <translation>척도값</translation>
    </message>
    <message>
        <source>By item</source>
        <translation>음원별</translation>
    </message>
    <message>
        <source>ANOVA</source>
        <translation>분산분석</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>객관적 지표</translation>
    </message>
    <message>
        <source>There are no objective scores. Compute them under Material.</source>
        <translation>객관적 지표가 없습니다. 자료 페이지에서 계산하십시오.</translation>
    </message>
    <message>
        <source>Lowest fit grade of the hidden reference</source>
        <translation>숨은 원음의 최저 허용 점수</translation>
    </message>
    <message>
        <source>Highest fit grade of the mid anchor</source>
        <translation>중간 앵커의 최고 허용 점수</translation>
    </message>
    <message>
        <source>Items that a listener may miss</source>
        <translation>청취자가 틀려도 되는 음원 비율</translation>
    </message>
    <message>
        <source>Listeners beyond whom an item is exempt</source>
        <translation>초과 시 음원을 면제하는 청취자 비율</translation>
    </message>
    <message>
        <source>Level of BS.1116&apos;s t-test</source>
        <translation>BS.1116 t-검정의 유의수준</translation>
    </message>
    <message>
        <source>Figure; the table below has its values</source>
        <translation>그림. 값은 아래 표에 있습니다</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>표</translation>
    </message>
    <message>
        <source>One mean per listener</source>
        <translation>청취자별 평균 사용</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>신뢰수준</translation>
    </message>
    <message>
        <source>95 % intervals</source>
        <translation>95 % 신뢰구간</translation>
    </message>
    <message>
        <source>99 % intervals</source>
        <translation>99 % 신뢰구간</translation>
    </message>
    <message>
        <source>Test of the contrasts</source>
        <translation>대비 검정</translation>
    </message>
    <message>
        <source>Paired t-test</source>
        <translation>대응표본 t-검정</translation>
    </message>
    <message>
        <source>Wilcoxon test</source>
        <translation>Wilcoxon 검정</translation>
    </message>
    <message>
        <source>Permutation test</source>
        <translation>순열 검정</translation>
    </message>
    <message>
        <source>Paired permutation test</source>
        <translation>대응표본 순열 검정</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>보정</translation>
    </message>
    <message>
        <source>Hochberg&apos;s correction</source>
        <translation>Hochberg 보정</translation>
    </message>
    <message>
        <source>Holm&apos;s correction</source>
        <translation>Holm 보정</translation>
    </message>
    <message>
        <source>Language of the exports</source>
        <translation>내보내기 언어</translation>
    </message>
    <message>
        <source>No results yet</source>
        <translation>아직 결과가 없습니다</translation>
    </message>
    <message>
        <source>They appear here as soon as a trial has been submitted. Start a session, or import ratings, under Panel.</source>
        <translation>시행이 제출되면 바로 여기에 표시됩니다. 패널 페이지에서 세션을 시작하거나 평점을 가져오십시오.</translation>
    </message>
    <message>
        <source>Listeners who count</source>
        <translation>반영할 청취자</translation>
    </message>
    <message>
        <source>Limits…</source>
        <translation>한계값…</translation>
    </message>
    <message>
        <source>Why should %1 count? The report prints the reason.</source>
        <translation>청취자 %1의 점수를 반영하는 이유는 무엇입니까? 이유는 보고서에 실립니다.</translation>
    </message>
    <message>
        <source>Why should %1 be left out? The report prints the reason.</source>
        <translation>청취자 %1의 점수를 제외하는 이유는 무엇입니까? 이유는 보고서에 실립니다.</translation>
    </message>
    <message>
        <source>Overrule the screening</source>
        <translation>선별 결과 번복</translation>
    </message>
    <message>
        <source>Both together</source>
        <translation>양쪽 동시에</translation>
    </message>
    <message>
        <source>One after the other</source>
        <translation>한쪽씩 차례로</translation>
    </message>
    <message>
        <source>Only one</source>
        <translation>한쪽만</translation>
    </message>
    <message>
        <source>Left output</source>
        <translation>왼쪽 출력</translation>
    </message>
    <message>
        <source>Right output</source>
        <translation>오른쪽 출력</translation>
    </message>
    <message>
        <source>Left input</source>
        <translation>왼쪽 입력</translation>
    </message>
    <message>
        <source>Right input</source>
        <translation>오른쪽 입력</translation>
    </message>
    <message>
        <source>Ears</source>
        <translation>귀</translation>
    </message>
    <message>
        <source>Outputs, left and right</source>
        <translation>출력 (왼쪽, 오른쪽)</translation>
    </message>
    <message>
        <source>Inputs, left and right</source>
        <translation>입력 (왼쪽, 오른쪽)</translation>
    </message>
    <message>
        <source>Length of the sweep</source>
        <translation>스윕 길이</translation>
    </message>
    <message>
        <source>Input peak</source>
        <translation>입력 피크</translation>
    </message>
    <message>
        <source>The studies that you open appear here. Begin with a new one, or try a demo.</source>
        <translation>열어 본 실험이 여기에 표시됩니다. 새 실험으로 시작하거나 데모를 사용해 보십시오.</translation>
    </message>
    <message>
        <source>A MUSHRA test that is ready for you to take.</source>
        <translation>바로 해 볼 수 있는 MUSHRA 평가입니다.</translation>
    </message>
    <message>
        <source>The same test with invented grades, to show the results and the report.</source>
        <translation>같은 평가에 가상의 점수를 넣어 결과와 보고서를 보여 줍니다.</translation>
    </message>
    <message>
        <source>Invented earphones, heard over one headphone.</source>
        <translation>가상의 이어폰들을 헤드폰 하나로 들어 봅니다.</translation>
    </message>
    <message>
        <source>New study…</source>
        <translation>새 실험…</translation>
    </message>
    <message>
        <source>Formal listening tests, from the audio to the report</source>
        <translation>오디오에서 보고서까지, 정식 청취 평가</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>열기…</translation>
    </message>
    <message>
        <source>Codecs at low bit rates</source>
        <translation>낮은 비트레이트의 코덱</translation>
    </message>
    <message>
        <source>A simulated panel</source>
        <translation>모의 패널</translation>
    </message>
    <message>
        <source>Earphones on a synthetic rig</source>
        <translation>가상 장비로 측정한 이어폰</translation>
    </message>
    <message>
        <source>min</source>
        <translation>분</translation>
    </message>
    <message>
        <source>If there is a text, listeners must agree to it before anything is stored</source>
        <translation>내용을 적으면 청취자가 동의한 뒤에만 데이터가 저장됩니다</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>변경…</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>안 함</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>제목</translation>
    </message>
    <message>
        <source>Offer a rest after</source>
        <translation>휴식 권유 간격</translation>
    </message>
    <message>
        <source>Consent</source>
        <translation>동의서</translation>
    </message>
    <message>
        <source>Questionnaire</source>
        <translation>설문</translation>
    </message>
    <message>
        <source>Add a question…</source>
        <translation>질문 추가…</translation>
    </message>
    <message>
        <source>Free text</source>
        <translation>자유 입력</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>숫자</translation>
    </message>
    <message>
        <source>One of several choices</source>
        <translation>선택지 중 하나</translation>
    </message>
    <message>
        <source>One to a line</source>
        <translation>한 줄에 하나씩</translation>
    </message>
    <message>
        <source>Must be answered</source>
        <translation>필수 응답</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>질문</translation>
    </message>
    <message>
        <source>Exported as</source>
        <translation>내보낼 이름</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>응답</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>최솟값</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>최댓값</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>선택지</translation>
    </message>
    <message>
        <source>Remove this question?</source>
        <translation>이 질문을 제거하시겠습니까?</translation>
    </message>
    <message>
        <source>Answers that were given to it stay in the study.</source>
        <translation>이미 받은 응답은 실험에 남습니다.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>페이지</translation>
    </message>
    <message>
        <source>The audio peaks at {:+.2f} dB full scale, so listeners can raise the level by {} dB instead of {}. For the whole range, lower it by {} dB: match it to a lower loudness, or else use &apos;gain_db&apos; in a plan.</source>
        <translation>오디오의 피크가 풀 스케일 대비 {0:+.2f} dB이므로 청취자가 레벨을 {2} dB가 아닌 {1} dB까지만 올릴 수 있습니다. 전체 범위를 쓰려면 더 낮은 라우드니스로 맞추거나 계획의 &apos;gain_db&apos;로 {3} dB 낮추십시오.</translation>
    </message>
    <message>
        <source>The loudness of &apos;{}&apos; cannot be matched. {}</source>
        <translation>&apos;{}&apos;의 라우드니스를 맞출 수 없습니다. {}</translation>
    </message>
    <message>
        <source>outputs</source>
        <translation>출력</translation>
    </message>
    <message>
        <source>inputs</source>
        <translation>입력</translation>
    </message>
    <message>
        <source>Nobody has listened yet; the standard names {} listeners as often enough.</source>
        <translation>아직 청취한 사람이 없습니다. 표준은 대개 청취자 {}명이면 충분하다고 봅니다.</translation>
    </message>
    <message>
        <source>Plan for that many sessions.</source>
        <translation>그만큼의 세션을 계획하십시오.</translation>
    </message>
    <message>
        <source>Short-term</source>
        <translation>단기</translation>
    </message>
    <message>
        <source>Long-term</source>
        <translation>장기</translation>
    </message>
    <message>
        <source>The {} grade may mislead, as its network was not trained on values like {}.</source>
        <translation>{} 등급은 오해를 부를 수 있습니다. 신경망이 {} 같은 값으로 학습되지 않았기 때문입니다.</translation>
    </message>
    <message>
        <source>Pearson&apos;s r</source>
        <translation>피어슨 r</translation>
    </message>
    <message>
        <source>Spearman&apos;s ρ</source>
        <translation>스피어만 ρ</translation>
    </message>
    <message>
        <source>was matched with a warning: {}</source>
        <translation>라우드니스를 맞추며 경고 발생: {}</translation>
    </message>
    <message>
        <source>{}, with a crossover at {} Hz</source>
        <translation>{}, 크로스오버 {} Hz</translation>
    </message>
    <message>
        <source>{}: this is the plan of an earphone test. Give it to &apos;auricle earphones&apos;.</source>
        <translation>{}: 이어폰 평가용 계획입니다. &apos;auricle earphones&apos;에 전달하십시오.</translation>
    </message>
    <message>
        <source>Indent with spaces, not tabs, and put text in quotes if it contains &apos;: &apos; or &apos; #&apos;, or a &apos;?&apos; or &apos;,&apos; between brackets.</source>
        <translation>탭이 아닌 공백으로 들여쓰고, &apos;: &apos;나 &apos; #&apos;이 든 글, 또는 괄호 안에서 &apos;?&apos;나 &apos;,&apos;가 든 글은 따옴표로 감싸십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; cannot be &apos;{}&apos;. Write a whole number from {} to {}.</source>
        <translation>&apos;{}&apos;의 값은 &apos;{}&apos;일 수 없습니다. {}부터 {}까지의 정수를 쓰십시오.</translation>
    </message>
    <message>
        <source>Loudness by BS.1770</source>
        <translation>BS.1770 라우드니스</translation>
    </message>
    <message>
        <source>The panel against objective scores. The stimuli furthest from the line are labelled.</source>
        <translation>패널 점수와 객관적 지표의 비교. 직선에서 가장 먼 평가음에는 이름을 표시했습니다.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a plain number. Write frequencies without thousands separators.</source>
        <translation>&apos;{}&apos;은(는) 단순한 숫자가 아닙니다. 주파수를 천 단위 구분 기호 없이 쓰십시오.</translation>
    </message>
    <message>
        <source>Left out {}.</source>
        <translation>{}을(를) 제외했습니다.</translation>
    </message>
    <message>
        <source>The study has been changed since this window opened. Close it, and start the session again.</source>
        <translation>이 창을 연 뒤에 실험이 변경되었습니다. 창을 닫고 세션을 다시 시작하십시오.</translation>
    </message>
    <message>
        <source>The question itself</source>
        <translation>질문 그대로</translation>
    </message>
    <message>
        <source>The audio is prepared and stored.</source>
        <translation>오디오를 준비하여 저장했습니다.</translation>
    </message>
    <message>
        <source>The control comes from a seating that the filter was made from, which flatters it. For an honest one, measure three seatings in the window, or give a plan&apos;s monitor a &apos;take&apos; or a &apos;control&apos; from another seating.</source>
        <translation>대조 조건이 필터를 만든 착용 측정에서 나왔으므로 실제보다 좋게 보입니다. 공정한 대조 조건을 얻으려면 창에서 세 번 착용하여 측정하거나, 계획의 monitor에 다른 착용의 &apos;take&apos; 또는 &apos;control&apos;을 지정하십시오.</translation>
    </message>
    <message>
        <source>former reference</source>
        <translation>이전 원음</translation>
    </message>
    <message>
        <source>Put the headphone that listeners will wear on the artificial ear, and measure. Reseat it and measure again, three to five times; the last is then kept as the control. Or drop impulse responses or curves here.</source>
        <translation>청취자가 쓸 헤드폰을 인공 귀에 씌우고 측정하십시오. 다시 씌워 가며 3~5회 측정하면 마지막 측정은 대조 조건으로 쓰입니다. 임펄스 응답이나 곡선을 여기에 끌어다 놓아도 됩니다.</translation>
    </message>
    <message>
        <source>no audio</source>
        <translation>오디오 없음</translation>
    </message>
    <message>
        <source>{} ({} s)</source>
        <translation>{} ({} s)</translation>
    </message>
    <message>
        <source>{} ({:.1f} LU)</source>
        <translation>{} ({:.1f} LU)</translation>
    </message>
    <message>
        <source>{}: the method {} has no right answers, so it cannot qualify listeners. Remove its pass mark.</source>
        <translation>{}: {} 방법에는 정답이 없어 청취자의 자격을 평가할 수 없습니다. 합격 기준을 제거하십시오.</translation>
    </message>
    <message>
        <source>Share of right answers with {} interval</source>
        <translation>정답률과 {0} 신뢰구간</translation>
    </message>
    <message>
        <source>Mean grade with {} interval</source>
        <translation>평균 점수와 {0} 신뢰구간</translation>
    </message>
    <message>
        <source>Mean difference grade (SDG) with {} interval</source>
        <translation>평균 차이 등급(SDG)과 {0} 신뢰구간</translation>
    </message>
    <message>
        <source>Upper {} bound of the mean SDG</source>
        <translation>평균 SDG의 {0} 신뢰 상한</translation>
    </message>
    <message>
        <source>One signal is the reference: give at least one of them {}.</source>
        <translation>하나는 원음입니다. 적어도 하나에는 {0}점을 주십시오.</translation>
    </message>
    <message>
        <source>In each trial you hear a reference and several numbered versions of it. Grade each version from {} to {} by how close it comes to the reference.</source>
        <translation>각 시행에서는 원음과 번호가 붙은 여러 버전을 듣습니다. 각 버전이 원음에 얼마나 가까운지 {0}점부터 {1}점까지로 평가해 주십시오.</translation>
    </message>
    <message>
        <source>One of the versions is the reference itself, so give {} to at least one.</source>
        <translation>버전 중 하나는 원음 그대로이므로 적어도 하나에는 {0}점을 주십시오.</translation>
    </message>
    <message>
        <source>The first against the second, with {} interval</source>
        <translation>두 번째 대비 첫 번째의 점수와 {0} 신뢰구간</translation>
    </message>
    <message>
        <source>Compared with {1}, with {0} interval</source>
        <translation>{1} 대비 점수와 {0} 신뢰구간</translation>
    </message>
    <message>
        <source>{}: it has {} channels, and the model {} has two ears. Use the model bs1770, or render the sound for headphones first.</source>
        <translation>{}: 채널이 {}개인데 {} 모델의 귀는 둘입니다. bs1770 모델을 사용하거나 먼저 헤드폰용으로 렌더링하십시오.</translation>
    </message>
    <message>
        <source>Loudness follows ISO 532-1, sharpness DIN 45692 and roughness Jeong, Kim and Ih, each in a free field and in the louder or rougher channel.</source>
        <translation>라우드니스는 ISO 532-1, 샤프니스는 DIN 45692, 러프니스는 Jeong·Kim·Ih 모델을 따르며, 각각 자유 음장을 가정하고 라우드니스나 러프니스가 더 큰 채널에서 구했습니다.</translation>
    </message>
    <message>
        <source>{} answers have no box plot</source>
        <translation>{} 응답에는 상자 그림이 없음</translation>
    </message>
    <message>
        <source>only {} take a range of their own. Keep just the labels.</source>
        <translation>범위를 따로 지정할 수 있는 것은 {}뿐입니다. 레이블만 남기십시오.</translation>
    </message>
    <message>
        <source>{} has no scale. Remove this key.</source>
        <translation>{}에는 척도가 없습니다. 이 키를 제거하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a scale of this method. Write {}, or a list of labels from the top down.</source>
        <translation>&apos;{}&apos;은(는) 이 방법의 척도가 아닙니다. {} 또는 위에서부터 나열한 레이블 목록을 적으십시오.</translation>
    </message>
    <message>
        <source>%1 (reference)</source>
        <translation>%1 (원음)</translation>
    </message>
    <message>
        <source>the study has no part with the attribute &apos;{}&apos;. Name one of its attributes in a column &apos;attribute&apos;, or import into a new study.</source>
        <translation>이 연구에는 속성 &apos;{}&apos;이(가) 있는 파트가 없습니다. &apos;attribute&apos; 열에 연구의 속성을 적거나 새 연구로 가져오십시오.</translation>
    </message>
    <message>
        <source>{}: it has no attribute &apos;{}&apos;. Check the name against &apos;auricle analyze&apos;.</source>
        <translation>{}: 속성 &apos;{}&apos;이(가) 없습니다. &apos;auricle analyze&apos;로 이름을 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: it has {}. Choose one with --attribute, or draw all with --kind attributes.</source>
        <translation>{}: {}가 있습니다. --attribute로 하나를 고르거나 --kind attributes로 모두 그리십시오.</translation>
    </message>
    <message>
        <source>{} attribute</source>
        <translation>속성 {}개</translation>
    </message>
    <message>
        <source>Audible sound was cut from {}; &apos;auricle check&apos; lists them. &apos;lengths: keep&apos; in a plan keeps all whole.</source>
        <translation>{}에서 들리는 소리가 잘렸습니다. 목록은 &apos;auricle check&apos;에 있습니다. 계획에 &apos;lengths: keep&apos;을 쓰면 모두 그대로 둡니다.</translation>
    </message>
    <message>
        <source>{} version</source>
        <translation>버전 {}개</translation>
    </message>
    <message>
        <source>{}: it has no page that Auricle can run, which are those of the types mushra, bs1116, paired_comparison, likert_single_stimulus and likert_multi_stimulus.
{}</source>
        <translation>{}: Auricle이 실행할 수 있는 페이지가 없습니다. 실행할 수 있는 유형은 mushra, bs1116, paired_comparison, likert_single_stimulus, likert_multi_stimulus입니다.
{}</translation>
    </message>
    <message>
        <source>{} has no baseline. Leave out --baseline.</source>
        <translation>{}에는 기준 조건이 없습니다. --baseline을 빼십시오.</translation>
    </message>
    <message>
        <source>There is no reference to serve as the baseline, so all pairs are compared. Name one with --baseline, or &apos;baseline&apos; in a plan.</source>
        <translation>기준 조건으로 쓸 원음이 없어 모든 쌍을 비교합니다. --baseline 또는 계획의 &apos;baseline&apos;으로 지정하십시오.</translation>
    </message>
    <message>
        <source>Without a reference, the conditions are taken to be {}. If those are the items, add --swap.</source>
        <translation>원음이 없어 {}을(를) 조건으로 봅니다. 이것이 음원이라면 --swap을 추가하십시오.</translation>
    </message>
    <message>
        <source>Measuring the loudness</source>
        <translation>라우드니스 측정 중</translation>
    </message>
    <message>
        <source>Audible sound was cut from {}.</source>
        <translation>{}에서 들리는 소리가 잘렸습니다.</translation>
    </message>
    <message>
        <source>Export the versions at one length, or set &apos;lengths&apos; to keep and add them again.</source>
        <translation>버전들을 같은 길이로 내보내거나, &apos;lengths&apos;를 keep으로 하고 다시 추가하십시오.</translation>
    </message>
    <message>
        <source>The items differ in loudness by up to {:.1f} LU.</source>
        <translation>음원 간 라우드니스가 최대 {:.1f} LU 다릅니다.</translation>
    </message>
    <message>
        <source>The training uses the test&apos;s items, so listeners hear some of them twice.</source>
        <translation>훈련에 본 평가의 음원을 쓰므로 청취자가 일부를 두 번 듣습니다.</translation>
    </message>
    <message>
        <source>Set some items aside for practice.</source>
        <translation>일부 음원을 연습용으로 따로 두십시오.</translation>
    </message>
    <message>
        <source>The votes are uneven, as listeners whose pseudonyms end in the same number got the same trials: {}.</source>
        <translation>가명의 끝 번호가 같은 청취자가 같은 시행을 받아 응답 수가 고르지 않습니다: {}.</translation>
    </message>
    <message>
        <source>Number the listeners through, across all booths.</source>
        <translation>모든 부스에 걸쳐 청취자 번호를 이어서 매기십시오.</translation>
    </message>
    <message>
        <source>You can also hear a reference, which you do not judge.</source>
        <translation>원음도 들을 수 있으며, 원음은 평가하지 않습니다.</translation>
    </message>
    <message>
        <source>{}: the attribute &apos;{}&apos; has no name or that of another. Give it one of its own.</source>
        <translation>{}: 속성 &apos;{}&apos;의 이름이 없거나 다른 속성과 같습니다. 고유한 이름을 붙이십시오.</translation>
    </message>
    <message>
        <source>{}: it has items for practice, but its training is off. Turn that on, or remove them.</source>
        <translation>{}: 연습용 음원이 있지만 훈련이 꺼져 있습니다. 훈련을 켜거나 그 음원을 빼십시오.</translation>
    </message>
    <message>
        <source>{}: there is no item &apos;{}&apos; to serve for practice or as a check. Add it, or correct the name.</source>
        <translation>{}: 연습이나 점검에 쓸 음원 &apos;{}&apos;이(가) 없습니다. 추가하거나 이름을 고치십시오.</translation>
    </message>
    <message>
        <source>{}: the item &apos;{}&apos; serves twice for practice or as a check. Keep one of the two.</source>
        <translation>{}: 음원 &apos;{}&apos;이(가) 연습이나 점검에 두 번 쓰입니다. 하나만 남기십시오.</translation>
    </message>
    <message>
        <source>{}: the check &apos;{}&apos; has no graded version &apos;{}&apos;. Name one as its &apos;condition&apos;.</source>
        <translation>{}: 점검 &apos;{}&apos;에는 평가되는 버전 &apos;{}&apos;이(가) 없습니다. &apos;condition&apos;으로 하나를 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: the check &apos;{}&apos; names the attribute &apos;{}&apos;, which the part lacks. Correct the name.</source>
        <translation>{}: 점검 &apos;{}&apos;이(가) 이 파트에 없는 속성 &apos;{}&apos;을(를) 가리킵니다. 이름을 고치십시오.</translation>
    </message>
    <message>
        <source>{}: the answer of the check &apos;{}&apos; is off the scale of {} to {}. Correct it.</source>
        <translation>{}: 점검 &apos;{}&apos;의 정답이 {}~{} 척도를 벗어납니다. 고치십시오.</translation>
    </message>
    <message>
        <source>{}: the check &apos;{}&apos; would stand out by its number of versions. Give it as many as the other items have.</source>
        <translation>{}: 점검 &apos;{}&apos;은(는) 버전 수 때문에 눈에 띕니다. 다른 음원과 같은 수로 맞추십시오.</translation>
    </message>
    <message>
        <source>{}: all of its items are for practice or checks. Add one to be tested.</source>
        <translation>{}: 모든 음원이 연습이나 점검용입니다. 평가할 음원을 추가하십시오.</translation>
    </message>
    <message>
        <source>{}: a listener would get more than the limit of {} trials. Give each a share with &apos;trials_per_listener&apos;, or split it into several studies.</source>
        <translation>{}: 한 청취자의 시행이 한도인 {}회를 넘습니다. &apos;trials_per_listener&apos;로 일부만 주거나 여러 연구로 나누십시오.</translation>
    </message>
    <message>
        <source>{} of audible sound cut from {} to match lengths</source>
        <translation>길이를 맞추려고 {1}에서 들리는 소리 {0} 잘림</translation>
    </message>
    <message>
        <source>keeps its own timing and its length of {:.2f} s</source>
        <translation>자체 타이밍과 길이 {:.2f} s 유지</translation>
    </message>
    <message>
        <source>Show whether a version can be told from the reference at all.</source>
        <translation>버전을 원음과 구별할 수 있는지 알아봅니다.</translation>
    </message>
    <message>
        <source>Screening was skipped: this method screens by gold and trap trials, and there were none.</source>
        <translation>선별을 건너뛰었습니다. 이 방법은 골드·함정 시행으로 선별하는데 그런 시행이 없었습니다.</translation>
    </message>
    <message>
        <source>Find and grade small impairments, one version at a time against the reference.</source>
        <translation>버전을 하나씩 원음과 비교하여 작은 손상을 찾고 평가합니다.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>샘플</translation>
    </message>
    <message>
        <source>In each trial you hear one sample, and answer the question about it.</source>
        <translation>각 시행에서 샘플 하나를 듣고 질문에 답합니다.</translation>
    </message>
    <message>
        <source>In each trial you hear a reference and then a sample. Judge the sample against the reference.</source>
        <translation>각 시행에서 원음을 듣고 이어서 샘플을 듣습니다. 샘플을 원음과 비교하여 평가하십시오.</translation>
    </message>
    <message>
        <source>First</source>
        <translation>첫 번째</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>두 번째</translation>
    </message>
    <message>
        <source>In each trial you hear two samples, one after the other. Judge the second against the first.</source>
        <translation>각 시행에서 두 샘플을 차례로 듣습니다. 두 번째를 첫 번째와 비교하여 평가하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; has only {}; P.808 asks for {} for each condition.</source>
        <translation>&apos;{}&apos;에는 {}뿐입니다. P.808은 조건마다 {}개를 요구합니다.</translation>
    </message>
    <message>
        <source>{} vote</source>
        <translation>응답 {}개</translation>
    </message>
    <message>
        <source>A session takes about {:.0f} min; P.800 allows {} at a sitting.</source>
        <translation>세션이 약 {:.0f}분 걸립니다. P.800은 한 번에 {}분까지 허용합니다.</translation>
    </message>
    <message>
        <source>Give each listener a share of the trials, or each item only once.</source>
        <translation>청취자마다 시행의 일부만 주거나 각 음원을 한 번만 주십시오.</translation>
    </message>
    <message>
        <source>Vote</source>
        <translation>응답</translation>
    </message>
    <message>
        <source>{} with {} interval</source>
        <translation>{} 및 {} 구간</translation>
    </message>
    <message>
        <source>Listeners voted on {} on a scale from {} to {}.</source>
        <translation>청취자는 {}를 {}~{} 척도로 평가했습니다.</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>품질</translation>
    </message>
    <message>
        <source>The test was a comparison category rating (CCR) based on ITU-T P.800.</source>
        <translation>ITU-T P.800에 기반한 비교 범주 평가(CCR)를 실시했습니다.</translation>
    </message>
    <message>
        <source>Vote on one sample at a time, for a mean opinion score. Needs no reference.</source>
        <translation>샘플을 하나씩 평가하여 평균 의견 점수를 얻습니다. 원음이 필요 없습니다.</translation>
    </message>
    <message>
        <source>How good is the quality of this sample?</source>
        <translation>이 샘플의 품질은 어떻습니까?</translation>
    </message>
    <message>
        <source>The test was a MOS test by absolute category rating (ACR), based on ITU-T P.800.</source>
        <translation>ITU-T P.800에 기반한 절대 범주 평가(ACR) 방식의 MOS 평가를 실시했습니다.</translation>
    </message>
    <message>
        <source>Vote on speech, background and overall quality apart. For noise suppression.</source>
        <translation>음성, 배경, 전체 품질을 따로 평가합니다. 잡음 제거 평가에 씁니다.</translation>
    </message>
    <message>
        <source>How good is the quality of this sample as a whole?</source>
        <translation>이 샘플의 전체적인 품질은 어떻습니까?</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>음성</translation>
    </message>
    <message>
        <source>Not distorted</source>
        <translation>왜곡 없음</translation>
    </message>
    <message>
        <source>Slightly distorted</source>
        <translation>약간 왜곡됨</translation>
    </message>
    <message>
        <source>Somewhat distorted</source>
        <translation>다소 왜곡됨</translation>
    </message>
    <message>
        <source>Fairly distorted</source>
        <translation>꽤 왜곡됨</translation>
    </message>
    <message>
        <source>Very distorted</source>
        <translation>매우 왜곡됨</translation>
    </message>
    <message>
        <source>Attend only to the speech. How distorted is it?</source>
        <translation>음성에만 집중하십시오. 얼마나 왜곡되었습니까?</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>배경</translation>
    </message>
    <message>
        <source>Not noticeable</source>
        <translation>느껴지지 않음</translation>
    </message>
    <message>
        <source>Slightly noticeable</source>
        <translation>약간 느껴짐</translation>
    </message>
    <message>
        <source>Noticeable but not intrusive</source>
        <translation>느껴지지만 거슬리지 않음</translation>
    </message>
    <message>
        <source>Somewhat intrusive</source>
        <translation>다소 거슬림</translation>
    </message>
    <message>
        <source>Very intrusive</source>
        <translation>매우 거슬림</translation>
    </message>
    <message>
        <source>Attend only to the background. How intrusive is it?</source>
        <translation>배경에만 집중하십시오. 얼마나 거슬립니까?</translation>
    </message>
    <message>
        <source>The test was based on ITU-T P.835.</source>
        <translation>ITU-T P.835에 기반한 평가를 실시했습니다.</translation>
    </message>
    <message>
        <source>Hear the reference and then a version, and vote on how degraded it is.</source>
        <translation>원음과 버전을 차례로 듣고 얼마나 열화되었는지 평가합니다.</translation>
    </message>
    <message>
        <source>Degradation</source>
        <translation>열화</translation>
    </message>
    <message>
        <source>Inaudible</source>
        <translation>들리지 않음</translation>
    </message>
    <message>
        <source>Audible but not annoying</source>
        <translation>들리지만 거슬리지 않음</translation>
    </message>
    <message>
        <source>How is the degradation of the sample, compared with the reference?</source>
        <translation>원음과 비교할 때 샘플의 열화는 어떻습니까?</translation>
    </message>
    <message>
        <source>The test was a degradation category rating (DCR) based on ITU-T P.800.</source>
        <translation>ITU-T P.800에 기반한 열화 범주 평가(DCR)를 실시했습니다.</translation>
    </message>
    <message>
        <source>Hear a version and the baseline in turn, and vote on which is better and by how much.</source>
        <translation>버전과 기준 조건을 차례로 듣고 어느 쪽이 얼마나 더 좋은지 평가합니다.</translation>
    </message>
    <message>
        <source>About the same</source>
        <translation>거의 같음</translation>
    </message>
    <message>
        <source>How is the quality of the second, compared with the first?</source>
        <translation>첫 번째와 비교할 때 두 번째의 품질은 어떻습니까?</translation>
    </message>
    <message>
        <source>In each trial you hear several numbered versions of one excerpt. Grade each of them from {} to {}.</source>
        <translation>각 시행에서 한 음원의 번호가 붙은 여러 버전을 듣습니다. 각각을 {}~{}점으로 평가하십시오.</translation>
    </message>
    <message>
        <source>The test was a multi-stimulus comparison in which no top grade was demanded.</source>
        <translation>최고점을 요구하지 않는 다중 자극 비교를 실시했습니다.</translation>
    </message>
    <message>
        <source>Multi-stimulus</source>
        <translation>다중 자극</translation>
    </message>
    <message>
        <source>Grade all versions side by side. Needs no reference, and demands no top grade.</source>
        <translation>모든 버전을 나란히 평가합니다. 원음이 필요 없고 최고점을 요구하지 않습니다.</translation>
    </message>
    <message>
        <source>How good is the quality of each version?</source>
        <translation>각 버전의 품질은 어떻습니까?</translation>
    </message>
    <message>
        <source>Grade several versions side by side against a reference, with anchors. For clear impairments.</source>
        <translation>여러 버전을 앵커와 함께 원음에 견주어 나란히 평가합니다. 뚜렷한 손상에 씁니다.</translation>
    </message>
    <message>
        <source>As MUSHRA, but without anchors. For versions that are all close to the reference.</source>
        <translation>앵커가 없는 MUSHRA입니다. 모든 버전이 원음에 가까울 때 씁니다.</translation>
    </message>
    <message>
        <source>Grade by how much one of two versions is better, switching freely. Needs no reference.</source>
        <translation>자유롭게 전환하며 두 버전 중 하나가 얼마나 더 좋은지 평가합니다. 원음이 필요 없습니다.</translation>
    </message>
    <message>
        <source>Listen to both, and choose one of them.</source>
        <translation>둘 다 듣고 하나를 고르십시오.</translation>
    </message>
    <message>
        <source>{}: as it has the score -1, that is taken for a loss, 0 for a tie and 1 for a win.</source>
        <translation>{}: 점수 -1이 있으므로 -1은 패, 0은 무승부, 1은 승으로 봅니다.</translation>
    </message>
    <message>
        <source>a preference is 1 for the condition, 0 for the other and 0.5 for a tie. Correct it.</source>
        <translation>선호는 해당 조건이면 1, 상대 조건이면 0, 무승부면 0.5입니다. 고치십시오.</translation>
    </message>
    <message>
        <source>Share preferred</source>
        <translation>선호 비율</translation>
    </message>
    <message>
        <source>Share that preferred the first, with {} interval</source>
        <translation>앞 조건을 선호한 비율 및 {} 구간</translation>
    </message>
    <message>
        <source>Share preferred to {1}, with {0} interval</source>
        <translation>{1}보다 선호된 비율 및 {0} 구간</translation>
    </message>
    <message>
        <source>A share above 0.5 favours the first of a pair. A tie counts as half.</source>
        <translation>비율이 0.5보다 크면 쌍의 앞 조건이 우세합니다. 무승부는 절반으로 셉니다.</translation>
    </message>
    <message>
        <source>Bradley-Terry scale values. The difference of two is the log odds that the one is preferred.</source>
        <translation>Bradley-Terry 척도값. 두 값의 차이는 한쪽이 선호될 로그 오즈입니다.</translation>
    </message>
    <message>
        <source>The test was an A/B preference test of {}.</source>
        <translation>{}에 대한 A/B 선호도 평가를 실시했습니다.</translation>
    </message>
    <message>
        <source>The test was an A/B preference test of {} against &apos;{}&apos;.</source>
        <translation>{}를 &apos;{}&apos;과(와) 비교하는 A/B 선호도 평가를 실시했습니다.</translation>
    </message>
    <message>
        <source>Answers were pooled over listeners and items, with a tie as half a win. Shares have Clopper-Pearson {} intervals, and were tested by two-sided sign tests with {}&apos;s correction.</source>
        <translation>응답은 청취자와 음원에 걸쳐 합산했고 무승부는 절반의 승으로 셌습니다. 비율에는 Clopper-Pearson {} 구간을 붙였고, 양측 부호 검정에 {} 보정을 적용했습니다.</translation>
    </message>
    <message>
        <source>Scale values follow Bradley and Terry; their intervals take the answers as independent.</source>
        <translation>척도값은 Bradley-Terry 모형을 따르며, 그 구간은 응답이 서로 독립이라고 가정합니다.</translation>
    </message>
    <message>
        <source>Preference</source>
        <translation>선호도</translation>
    </message>
    <message>
        <source>Choose the better of two versions, A or B. Needs no reference.</source>
        <translation>두 버전 A와 B 중 더 좋은 것을 고릅니다. 원음이 필요 없습니다.</translation>
    </message>
    <message>
        <source>Which one do you prefer?</source>
        <translation>어느 쪽을 더 선호합니까?</translation>
    </message>
    <message>
        <source>All attributes</source>
        <translation>모든 속성</translation>
    </message>
    <message>
        <source>The results of each attribute, with {} intervals.</source>
        <translation>각 속성의 결과와 {} 구간.</translation>
    </message>
    <message>
        <source>Each condition&apos;s votes by category.</source>
        <translation>각 조건의 범주별 응답.</translation>
    </message>
    <message>
        <source>the scores are not votes for a few categories</source>
        <translation>점수가 몇 개의 범주에 대한 응답이 아닙니다</translation>
    </message>
    <message>
        <source>the part has no attributes</source>
        <translation>이 파트에는 속성이 없습니다</translation>
    </message>
    <message>
        <source>The order within a pair alternated over items, repeats and listeners.</source>
        <translation>쌍 안의 순서는 음원, 반복, 청취자에 따라 번갈아 바뀌었습니다.</translation>
    </message>
    <message>
        <source>Each trial played through before it could be answered, and could be heard again.</source>
        <translation>각 시행은 끝까지 재생된 뒤에야 답할 수 있었고 다시 들을 수 있었습니다.</translation>
    </message>
    <message>
        <source>A reference could be heard, and was not judged.</source>
        <translation>원음을 들을 수 있었으나 평가하지는 않았습니다.</translation>
    </message>
    <message>
        <source>Ties were allowed.</source>
        <translation>동점을 허용했습니다.</translation>
    </message>
    <message>
        <source>Ties were not allowed.</source>
        <translation>동점을 허용하지 않았습니다.</translation>
    </message>
    <message>
        <source>The question was: “{}”</source>
        <translation>질문은 “{}”였습니다.</translation>
    </message>
    <message>
        <source>Each trial asked for the attributes {}, in an order that was balanced across listeners.</source>
        <translation>각 시행에서 속성 {}을(를) 물었으며, 그 순서는 청취자 간에 균형을 맞추었습니다.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; always came last.</source>
        <translation>&apos;{}&apos;은(는) 항상 마지막이었습니다.</translation>
    </message>
    <message>
        <source>Practice, which did not count, came first.</source>
        <translation>집계하지 않는 연습을 먼저 했습니다.</translation>
    </message>
    <message>
        <source>Each listener got {} of the {} distinct trials.</source>
        <translation>각 청취자는 서로 다른 시행 {1}회 중 {0}회를 받았습니다.</translation>
    </message>
    <message>
        <source>A Latin square gave them no item in more than one trial.</source>
        <translation>라틴 방격에 따라 어떤 음원도 두 시행 이상에 나오지 않았습니다.</translation>
    </message>
    <message>
        <source>Gold and trap trials, {} in all, were mixed in and left out of the results.</source>
        <translation>골드·함정 시행 {}회를 섞어 넣었고 결과에서는 제외했습니다.</translation>
    </message>
    <message>
        <source>Listeners graded the second signal {} steps above the first (interval: {}).</source>
        <translation>청취자는 두 번째 신호를 첫 번째보다 {}단계 높게 평가했습니다(구간: {}).</translation>
    </message>
    <message>
        <source>The clustered interval treats listeners and items as samples, so it is the one that holds for other listeners and items.</source>
        <translation>군집 구간은 청취자와 음원을 표본으로 보므로, 다른 청취자와 음원에도 적용되는 구간입니다.</translation>
    </message>
    <message>
        <source>Checks failed</source>
        <translation>점검 실패</translation>
    </message>
    <message>
        <source>Clustered {} interval</source>
        <translation>군집 {} 구간</translation>
    </message>
    <message>
        <source>{} (check)</source>
        <translation>{} (점검)</translation>
    </message>
    <message>
        <source>{} (practice)</source>
        <translation>{} (연습)</translation>
    </message>
    <message>
        <source>There are no scale values for more than {} conditions.</source>
        <translation>조건이 {}개를 넘으면 척도값을 구하지 않습니다.</translation>
    </message>
    <message>
        <source>There are no scale values, as none of the other conditions was ever preferred to {}.</source>
        <translation>다른 어떤 조건도 {}보다 선호된 적이 없어 척도값이 없습니다.</translation>
    </message>
    <message>
        <source>There are no scale values, as {} never won against the other conditions.</source>
        <translation>{}이(가) 다른 조건을 이긴 적이 없어 척도값이 없습니다.</translation>
    </message>
    <message>
        <source>failed more than {} % of the gold and trap trials</source>
        <translation>골드·함정 시행의 {} % 넘게 실패한 경우</translation>
    </message>
    <message>
        <source>Failed {} of {} gold and trap trials (the limit is {} %).</source>
        <translation>골드·함정 시행 {1}회 중 {0}회 실패(한도 {2} %).</translation>
    </message>
    <message>
        <source>another item is called &apos;{}&apos; too. Rename one of them.</source>
        <translation>&apos;{}&apos;이라는 음원이 또 있습니다. 하나의 이름을 바꾸십시오.</translation>
    </message>
    <message>
        <source>the check &apos;{}&apos; has several versions. Name the one whose answer is known as its &apos;condition&apos;.</source>
        <translation>점검 &apos;{}&apos;에 버전이 여럿 있습니다. 정답을 아는 버전을 &apos;condition&apos;으로 지정하십시오.</translation>
    </message>
    <message>
        <source>an answer is shown by its label, and not by a picture.</source>
        <translation>응답은 그림이 아니라 레이블로 표시됩니다.</translation>
    </message>
    <message>
        <source>the answers are counted from 1 (&apos;{}&apos;) to {} (&apos;{}&apos;).</source>
        <translation>응답은 1(&apos;{}&apos;)부터 {}(&apos;{}&apos;)까지로 셉니다.</translation>
    </message>
    <message>
        <source>each scale is asked on a page of its own. Give them names and questions under Design.</source>
        <translation>척도마다 별도의 페이지에서 묻습니다. 설계에서 이름과 질문을 붙이십시오.</translation>
    </message>
    <message>
        <source>What is your rating?</source>
        <translation>어떻게 평가하십니까?</translation>
    </message>
    <message>
        <source>an outline would tell the samples apart.</source>
        <translation>파형이 샘플을 구별하는 단서가 됩니다.</translation>
    </message>
    <message>
        <source>set the trials per listener under Design.</source>
        <translation>설계에서 청취자당 시행 수를 정하십시오.</translation>
    </message>
    <message>
        <source>{}: it has more than the limit of {} attributes. Check --attribute-column.</source>
        <translation>{}: 속성이 한도인 {}개를 넘습니다. --attribute-column을 확인하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is none of the labels {}. Correct it, or give them with --labels.</source>
        <translation>&apos;{}&apos;은(는) 레이블 {} 중에 없습니다. 고치거나 --labels로 레이블을 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: with a scale from 1 to 5 and no reference, it is taken for a MOS test; --method states another.</source>
        <translation>{}: 척도가 1~5이고 원음이 없어 MOS 평가로 봅니다. 다른 방법은 --method로 지정합니다.</translation>
    </message>
    <message>
        <source>{}: all scores are 0, 0.5 or 1, so they are taken for preferences; --method states another.</source>
        <translation>{}: 모든 점수가 0, 0.5, 1이므로 선호도로 봅니다. 다른 방법은 --method로 지정합니다.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; under &apos;{}&apos; is not a number. Correct it, and check that the row has a cell for each heading. For answers in words, give --labels.</source>
        <translation>&apos;{1}&apos; 열의 &apos;{0}&apos;은(는) 숫자가 아닙니다. 고치고, 행에 머리글마다 칸이 있는지 확인하십시오. 응답이 낱말이면 --labels를 지정하십시오.</translation>
    </message>
    <message>
        <source>I choose %1</source>
        <translation>%1 선택</translation>
    </message>
    <message>
        <source>No preference</source>
        <translation>선호 없음</translation>
    </message>
    <message>
        <source>play again</source>
        <translation>다시 재생</translation>
    </message>
    <message>
        <source>choose the one I hear</source>
        <translation>듣고 있는 것 선택</translation>
    </message>
    <message>
        <source>no preference</source>
        <translation>선호 없음</translation>
    </message>
    <message>
        <source>answer</source>
        <translation>응답</translation>
    </message>
    <message>
        <source>Each version plays from its beginning.</source>
        <translation>각 버전은 처음부터 재생됩니다.</translation>
    </message>
    <message>
        <source>Instructions (F1)</source>
        <translation>안내 (F1)</translation>
    </message>
    <message>
        <source>You have no preference.</source>
        <translation>선호하는 쪽이 없다고 답했습니다.</translation>
    </message>
    <message>
        <source>You choose %1.</source>
        <translation>%1을(를) 선택했습니다.</translation>
    </message>
    <message>
        <source>Choose A or B.</source>
        <translation>A 또는 B를 고르십시오.</translation>
    </message>
    <message>
        <source>Your answer: %1</source>
        <translation>응답: %1</translation>
    </message>
    <message>
        <source>Choose your answer.</source>
        <translation>응답을 고르십시오.</translation>
    </message>
    <message>
        <source>Two have the same grade. Decide which is better.</source>
        <translation>두 개의 점수가 같습니다. 어느 쪽이 더 좋은지 정하십시오.</translation>
    </message>
    <message>
        <source>Listen to the end, and then answer.</source>
        <translation>끝까지 들은 뒤 답하십시오.</translation>
    </message>
    <message>
        <source>Practice trial %1 of %2</source>
        <translation>연습 시행 %1 / %2</translation>
    </message>
    <message>
        <source>The sound starts by itself. You can answer once it has played to its end, and hear it again as often as you like.</source>
        <translation>소리는 자동으로 시작됩니다. 끝까지 재생되면 답할 수 있고, 원하는 만큼 다시 들을 수 있습니다.</translation>
    </message>
    <message>
        <source>You can grade only the signal you are hearing.</source>
        <translation>지금 듣고 있는 신호만 평가할 수 있습니다.</translation>
    </message>
    <message>
        <source>Back to the trial</source>
        <translation>시행으로 돌아가기</translation>
    </message>
    <message>
        <source>Each trial comes %1 times, with another question each time. Read it first.</source>
        <translation>각 시행은 질문을 바꾸어 %1번 나옵니다. 질문을 먼저 읽으십시오.</translation>
    </message>
    <message>
        <source>First you practise, and can set a comfortable level. Nothing in that training counts.</source>
        <translation>먼저 연습을 하며 편안한 음량을 맞출 수 있습니다. 이 훈련은 집계되지 않습니다.</translation>
    </message>
    <message>
        <source>First you get to know the material, and then you practise. Nothing in that training counts.</source>
        <translation>먼저 음원을 익힌 뒤 연습을 합니다. 이 훈련은 집계되지 않습니다.</translation>
    </message>
    <message>
        <source>Share of the votes (%)</source>
        <translation>응답 비율 (%)</translation>
    </message>
    <message>
        <source>Gold and trap trials failed (%)</source>
        <translation>골드·함정 시행 실패율 (%)</translation>
    </message>
    <message>
        <source>One to a line, from the top down. Empty for the part&apos;s.</source>
        <translation>위에서부터 한 줄에 하나씩. 비우면 파트의 레이블을 씁니다.</translation>
    </message>
    <message>
        <source>Own range</source>
        <translation>자체 범위</translation>
    </message>
    <message>
        <source>Empty to remove it</source>
        <translation>비우면 삭제됩니다</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Add an attribute</source>
        <translation>속성 추가</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>속성</translation>
    </message>
    <message>
        <source>Each is asked on a page of its own. One whose name begins with &apos;overall&apos; comes last.</source>
        <translation>속성마다 별도의 페이지에서 묻습니다. 이름이 &apos;전체&apos;나 &apos;overall&apos;로 시작하는 속성은 마지막에 나옵니다.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>본 평가</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>연습</translation>
    </message>
    <message>
        <source>Version whose answer is known</source>
        <translation>정답을 아는 버전</translation>
    </message>
    <message>
        <source>Right answer</source>
        <translation>정답</translation>
    </message>
    <message>
        <source>Gold: about this answer</source>
        <translation>골드: 이 답에 가깝게</translation>
    </message>
    <message>
        <source>Trap: exactly this answer</source>
        <translation>함정: 정확히 이 답</translation>
    </message>
    <message>
        <source>Practice and checks</source>
        <translation>연습과 점검</translation>
    </message>
    <message>
        <source>Only the items of the test count in the results. A gold or trap trial looks like any other, and serves the screening.</source>
        <translation>본 평가의 음원만 결과에 집계됩니다. 골드·함정 시행은 다른 시행과 똑같아 보이며 선별에 쓰입니다.</translation>
    </message>
    <message>
        <source>Stands on every trial</source>
        <translation>모든 시행에 표시됩니다</translation>
    </message>
    <message>
        <source>Edit the attributes…</source>
        <translation>속성 편집…</translation>
    </message>
    <message>
        <source>Can be heard, and is not rated</source>
        <translation>들을 수 있으며 평가하지 않음</translation>
    </message>
    <message>
        <source>Listeners may judge two alike</source>
        <translation>청취자가 둘을 같다고 평가할 수 있음</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>동점</translation>
    </message>
    <message>
        <source>Cut only what follows the reference in time</source>
        <translation>원음과 시간이 맞는 버전만 자르기</translation>
    </message>
    <message>
        <source>Cut all to the shortest</source>
        <translation>모두 가장 짧은 것에 맞춰 자르기</translation>
    </message>
    <message>
        <source>Keep all whole</source>
        <translation>모두 그대로 두기</translation>
    </message>
    <message>
        <source>Set items aside…</source>
        <translation>음원 따로 두기…</translation>
    </message>
    <message>
        <source>For practice: %1. Gold or trap: %2.</source>
        <translation>연습: %1. 골드·함정: %2.</translation>
    </message>
    <message>
        <source>A listener gets each item in only one trial</source>
        <translation>청취자마다 각 음원을 한 시행에서만 받음</translation>
    </message>
    <message>
        <source>Votes</source>
        <translation>응답 분포</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>속성</translation>
    </message>
    <message>
        <source>a scale of more than {} answers is shown as a slider, without its labels.</source>
        <translation>응답이 {}개를 넘는 척도는 레이블 없이 슬라이더로 표시됩니다.</translation>
    </message>
    <message>
        <source>{}: all scores are -1, 0 or 1. They are taken for grades; if they are choices, add --method preference.</source>
        <translation>{}: 모든 점수가 -1, 0, 1입니다. 평점으로 보았으며, 선택 결과라면 --method preference를 추가하십시오.</translation>
    </message>
    <message>
        <source>the page &apos;{}&apos; is left out, as it offers only one answer.</source>
        <translation>페이지 &apos;{}&apos;은(는) 응답이 하나뿐이어서 제외됩니다.</translation>
    </message>
    <message>
        <source>In each trial you hear several numbered versions of one excerpt. Put them in order, with the best first.</source>
        <translation>각 시행에서 한 음원의 번호가 붙은 여러 버전을 듣습니다. 가장 좋은 것부터 순서대로 놓으십시오.</translation>
    </message>
    <message>
        <source>Drag each to its place, or move the one you hear with the Up and Down keys.</source>
        <translation>각각을 제자리로 끌어 놓거나, 듣고 있는 것을 위·아래 화살표 키로 옮기십시오.</translation>
    </message>
    <message>
        <source>{}: the scores of {} were turned into ranks from 1, with the lowest as the best and the mean rank for a tie.</source>
        <translation>{}: {}의 점수를 1부터의 순위로 바꾸었습니다. 가장 낮은 값이 가장 좋은 것이며 동점에는 평균 순위를 줍니다.</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>순위</translation>
    </message>
    <message>
        <source>Mean rank</source>
        <translation>평균 순위</translation>
    </message>
    <message>
        <source>Mean rank with {} interval; 1 is the best</source>
        <translation>평균 순위 및 {} 구간(1이 가장 좋음)</translation>
    </message>
    <message>
        <source>Rank 1 is the best.</source>
        <translation>1위가 가장 좋습니다.</translation>
    </message>
    <message>
        <source>Listeners ranked {}, with rank 1 for the best.</source>
        <translation>청취자는 {}에 순위를 매겼으며, 1위가 가장 좋은 것입니다.</translation>
    </message>
    <message>
        <source>The listeners&apos; mean ranks were compared by Friedman&apos;s test.</source>
        <translation>청취자별 평균 순위를 Friedman 검정으로 비교했습니다.</translation>
    </message>
    <message>
        <source>The items have from {} to {} versions, so their ranks are not alike.</source>
        <translation>음원마다 버전이 {}~{}개로 달라 순위의 의미가 같지 않습니다.</translation>
    </message>
    <message>
        <source>Give every item the same conditions.</source>
        <translation>모든 음원에 같은 조건을 두십시오.</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>순위 매기기</translation>
    </message>
    <message>
        <source>Put all versions in order. Quicker than all pairs, and needs no reference.</source>
        <translation>모든 버전에 순서를 매깁니다. 모든 쌍을 비교하는 것보다 빠르고 원음이 필요 없습니다.</translation>
    </message>
    <message>
        <source>Put the versions in order, with the best first.</source>
        <translation>가장 좋은 것부터 버전을 순서대로 놓으십시오.</translation>
    </message>
    <message>
        <source>move the one I hear</source>
        <translation>듣고 있는 것 옮기기</translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation>%1위</translation>
    </message>
    <message>
        <source>Your order, the best first</source>
        <translation>순서(가장 좋은 것부터)</translation>
    </message>
    <message>
        <source>Still to place</source>
        <translation>아직 놓지 않음</translation>
    </message>
    <message>
        <source>Every version has its place.</source>
        <translation>모든 버전의 자리가 정해졌습니다.</translation>
    </message>
    <message>
        <source>Still to place: %1.</source>
        <translation>아직 놓지 않음: %1.</translation>
    </message>
    <message>
        <source>keeps its own timing and length</source>
        <translation>자체 타이밍과 길이 유지</translation>
    </message>
    <message>
        <source>Lengths of new files</source>
        <translation>새 파일의 길이</translation>
    </message>
    <message>
        <source>&apos;{}&apos; has no &apos;=&apos;. Put the column&apos;s heading and that sign in front.</source>
        <translation>&apos;{}&apos;에 &apos;=&apos;이 없습니다. 앞에 열의 머리글과 이 기호를 붙이십시오.</translation>
    </message>
    <message>
        <source>{} {}
If there is no reference, choose a method that needs none. For synthesised speech that is usually acr:{}</source>
        <translation>{} {}
원음이 없다면 원음이 필요 없는 방법을 고르십시오. 합성 음성에는 보통 acr을 씁니다:{}</translation>
    </message>
    <message>
        <source>--reference takes another name.</source>
        <translation>다른 이름은 --reference로 지정합니다.</translation>
    </message>
    <message>
        <source>{}: --reference and --pattern are for a folder. Leave them out.</source>
        <translation>{}: --reference와 --pattern은 폴더에만 씁니다. 빼십시오.</translation>
    </message>
    <message>
        <source>The pattern {} has no field {}. Add it.</source>
        <translation>패턴 {}에 필드 {}이(가) 없습니다. 추가하십시오.</translation>
    </message>
    <message>
        <source>{}: no sound file matches the pattern {}. It must match a whole path below the folder, such as {}.</source>
        <translation>{}: 패턴 {}에 맞는 소리 파일이 없습니다. {}처럼 폴더 아래의 경로 전체와 맞아야 합니다.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is taken for the reference; --reference names another.</source>
        <translation>&apos;{}&apos;을(를) 원음으로 봅니다. 다른 이름은 --reference로 지정합니다.</translation>
    </message>
    <message>
        <source>{}: it has no item or condition &apos;{}&apos; to leave out or keep. Check the name against &apos;auricle analyze --details&apos;.</source>
        <translation>{}: 제외하거나 포함할 음원 또는 조건 &apos;{}&apos;이(가) 없습니다. &apos;auricle analyze --details&apos;로 이름을 확인하십시오.</translation>
    </message>
    <message>
        <source>Left out, as they are named as training: {}. --keep-item brings one back.</source>
        <translation>이름이 훈련용이어서 제외했습니다: {}. --keep-item으로 다시 포함할 수 있습니다.</translation>
    </message>
    <message>
        <source>Left out of this analysis on request: {}.</source>
        <translation>요청에 따라 이 분석에서 제외했습니다: {}.</translation>
    </message>
    <message>
        <source>the analysis leaves out a page that is named as training, unless --keep-item names it.</source>
        <translation>이름이 훈련용인 페이지는 --keep-item으로 지정하지 않으면 분석에서 제외됩니다.</translation>
    </message>
    <message>
        <source>this page compares a file with itself. If it asks which of two is preferred, use the method preference in a plan.</source>
        <translation>이 페이지는 파일을 자기 자신과 비교합니다. 둘 중 어느 쪽을 선호하는지 묻는 것이라면 계획에서 preference 방법을 쓰십시오.</translation>
    </message>
    <message>
        <source>{}:{}: a quotation mark is opened here and not closed. Close it.</source>
        <translation>{}:{}: 여기서 연 따옴표가 닫히지 않았습니다. 닫으십시오.</translation>
    </message>
    <message>
        <source>The headings are {}. If it is part of a name, use --split or --headings.</source>
        <translation>머리글은 {}입니다. 이름의 일부라면 --split이나 --headings를 쓰십시오.</translation>
    </message>
    <message>
        <source>--average-repeats takes all such rows for repeats.</source>
        <translation>--average-repeats를 쓰면 이런 행을 모두 반복으로 봅니다.</translation>
    </message>
    <message>
        <source>The rows differ under {}. If that is what they are about, name it with --attribute-column or --condition-column, or choose rows with --where; --average-repeats takes them for repeats.</source>
        <translation>두 행은 {} 열이 다릅니다. 그것이 평가 대상이라면 --attribute-column이나 --condition-column으로 지정하거나 --where로 행을 고르십시오. --average-repeats를 쓰면 반복으로 봅니다.</translation>
    </message>
    <message>
        <source>none of the headings {} matches the pattern {}. Correct it.</source>
        <translation>머리글 {} 중 패턴 {}에 맞는 것이 없습니다. 고치십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; does not match the pattern {}. Correct one of them.</source>
        <translation>&apos;{}&apos;은(는) 패턴 {}에 맞지 않습니다. 둘 중 하나를 고치십시오.</translation>
    </message>
    <message>
        <source>{}: every page calls its stimulus &apos;{}&apos;, so all answers are pooled as one condition. If the pages&apos; ids name the systems, take them apart with --split.</source>
        <translation>{}: 모든 페이지가 평가음을 &apos;{}&apos;(이)라고 부르므로 모든 응답이 한 조건으로 합쳐집니다. 페이지 ID가 시스템을 나타낸다면 --split으로 나누십시오.</translation>
    </message>
    <message>
        <source>The scores were stored as they are, on the study&apos;s scale of {} to {}, although they seem to run from {} to {}.</source>
        <translation>점수는 {2}~{3} 범위로 보이지만 연구의 척도 {0}~{1}에 그대로 저장했습니다.</translation>
    </message>
    <message>
        <source>The same holds for {} more.</source>
        <translation>다른 {}개도 마찬가지입니다.</translation>
    </message>
    <message>
        <source>is silent in channel {}, which sounds in the reference</source>
        <translation>원음에서는 소리가 나는 채널 {}이(가) 무음입니다</translation>
    </message>
    <message>
        <source>has inverted polarity in channel {} alone, which is left as it is</source>
        <translation>채널 {}만 극성이 반대이며, 그대로 둡니다</translation>
    </message>
    <message>
        <source>has channel {} shifted by {:+} samples against channel 1, which is left as it is</source>
        <translation>채널 {}이(가) 채널 1보다 {:+} 샘플 어긋나 있으며, 그대로 둡니다</translation>
    </message>
    <message>
        <source>these are ohms, so this is an impedance and no response curve. Export the level.</source>
        <translation>단위가 옴이므로 응답 곡선이 아니라 임피던스입니다. 레벨을 내보내십시오.</translation>
    </message>
    <message>
        <source>the two ears have different frequencies here. Save a file for each ear.</source>
        <translation>여기서 두 귀의 주파수가 다릅니다. 귀마다 파일을 따로 저장하십시오.</translation>
    </message>
    <message>
        <source>Count the training items</source>
        <translation>훈련 음원도 집계</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>반복</translation>
    </message>
    <message>
        <source>{} (training)</source>
        <translation>{} (훈련)</translation>
    </message>
    <message>
        <source>It cannot be read like this</source>
        <translation>이대로는 읽을 수 없습니다</translation>
    </message>
    <message>
        <source>means, with the number of ratings</source>
        <translation>평균(평가 수)</translation>
    </message>
    <message>
        <source>means of &apos;{}&apos;, with the number of ratings</source>
        <translation>&apos;{}&apos;의 평균(평가 수)</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>사용 안 함</translation>
    </message>
    <message>
        <source>Read as {}.</source>
        <translation>읽은 방식: {0}.</translation>
    </message>
    <message>
        <source>This is one of several possible readings, so check it with care:{}</source>
        <translation>가능한 여러 해석 중 하나이므로 주의 깊게 확인하십시오:{}</translation>
    </message>
    <message>
        <source>There is no reference. Choose it above, or choose a method that needs none, such as MOS, under Design.</source>
        <translation>원음이 없습니다. 위에서 고르거나, 설계에서 MOS처럼 원음이 필요 없는 방법을 고르십시오.</translation>
    </message>
    <message>
        <source>{}: {} Nothing was imported.</source>
        <translation>{}: {} 아무것도 가져오지 않았습니다.</translation>
    </message>
    <message>
        <source>{}: its format ({}) is read through the program ffmpeg, which was not found. Install that, or export the sound as WAV or FLAC.</source>
        <translation>{}: 이 형식({})은 ffmpeg 프로그램으로 읽는데 찾을 수 없습니다. ffmpeg를 설치하거나 WAV 또는 FLAC으로 내보내십시오.</translation>
    </message>
    <message>
        <source>{}: its Ogg stream {} has another rate or other channels than the first. Decode the file to WAV or FLAC.</source>
        <translation>{}: {}번째 Ogg 스트림의 샘플링 주파수나 채널이 첫 번째와 다릅니다. WAV 또는 FLAC으로 디코딩하십시오.</translation>
    </message>
    <message>
        <source>{} {}.</source>
        <translation>{}: {}.</translation>
    </message>
    <message>
        <source>Each of {} {}.</source>
        <translation>{} 모두: {}.</translation>
    </message>
    <message>
        <source>Listen to it, and replace the file if it is wrong.</source>
        <translation>들어 보고, 잘못된 파일이면 교체하십시오.</translation>
    </message>
    <message>
        <source>None of the conditions {} is &apos;{}&apos;. Check --reference.</source>
        <translation>조건 {} 중에 &apos;{}&apos;은(는) 없습니다. --reference를 확인하십시오.</translation>
    </message>
    <message>
        <source>The files that have only an item&apos;s name are taken for the references; --reference names others.</source>
        <translation>음원 이름만 있는 파일을 원음으로 간주합니다. 다른 것은 --reference로 지정합니다.</translation>
    </message>
    <message>
        <source>the pattern {} says</source>
        <translation>패턴 {}</translation>
    </message>
    <message>
        <source>The names also fit --pattern &apos;{}&apos;.</source>
        <translation>이름은 --pattern &apos;{}&apos;에도 맞습니다.</translation>
    </message>
    <message>
        <source>{}: no layout was found in which &apos;{}&apos; is the reference. Check --reference, or give --pattern.</source>
        <translation>{}: &apos;{}&apos;이(가) 원음이 되는 구성을 찾지 못했습니다. --reference를 확인하거나 --pattern을 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: its item &apos;{}&apos; has no reference among {}. Add one, or move the item&apos;s files away.</source>
        <translation>{}: 음원 &apos;{}&apos;의 {} 중에 원음이 없습니다. 원음을 추가하거나 이 음원의 파일을 옮기십시오.</translation>
    </message>
    <message>
        <source>Left out, as they belong to no item: {}.</source>
        <translation>어느 음원에도 속하지 않아 제외했습니다: {}.</translation>
    </message>
    <message>
        <source>versions of the study&apos;s items</source>
        <translation>이 연구에 있는 음원의 버전</translation>
    </message>
    <message>
        <source>items in the study&apos;s conditions</source>
        <translation>이 연구의 조건을 가진 음원</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a pattern. Write it like {}, with the fields item, condition, listener, attribute or repeat.</source>
        <translation>&apos;{}&apos;은(는) 패턴이 아닙니다. item, condition, listener, attribute, repeat 필드를 써서 {}처럼 적으십시오.</translation>
    </message>
    <message>
        <source>has its channels for the loudspeakers {}</source>
        <translation>채널의 스피커 배치는 {}</translation>
    </message>
    <message>
        <source>{}, going by the envelope</source>
        <translation>{}(포락선 기준)</translation>
    </message>
    <message>
        <source>The test signal {}. PEAQ grades the channels one by one and may miss this, so do not rely on the grade.</source>
        <translation>시험 신호: {}. PEAQ는 채널을 하나씩 평가하여 이를 놓칠 수 있으므로 등급을 신뢰하지 마십시오.</translation>
    </message>
    <message>
        <source>Faint noise above 21.6 kHz, such as a decoder&apos;s shaped dither, narrows the measured bandwidths; without it the grade would be about {:.1f}. Grade the coded file itself, or decode it to floating point.</source>
        <translation>디코더의 셰이핑 디더 같은 21.6 kHz 이상의 약한 잡음이 측정 대역폭을 좁힙니다. 잡음이 없다면 등급은 약 {:.1f}입니다. 부호화된 파일을 직접 평가하거나 부동소수점으로 디코딩하십시오.</translation>
    </message>
    <message>
        <source>The test signal follows the reference&apos;s envelope but not its waveform, as a vocoder&apos;s does. PEAQ was not made for that, and grades it harshly.</source>
        <translation>시험 신호가 보코더처럼 원음의 포락선만 따르고 파형은 따르지 않습니다. PEAQ는 이런 신호용이 아니어서 낮게 평가합니다.</translation>
    </message>
    <message>
        <source>{}: &apos;{}&apos; is taken to separate thousands.</source>
        <translation>{}: &apos;{}&apos;을(를) 천 단위 구분 기호로 간주합니다.</translation>
    </message>
    <message>
        <source>{}: the frequency is taken from column {} and the level from column {}.</source>
        <translation>{}: 주파수는 {}열에서, 레벨은 {}열에서 읽습니다.</translation>
    </message>
    <message>
        <source>{}: its heading says dB({}), so that weighting was undone.</source>
        <translation>{}: 제목이 dB({})이므로 그 가중을 되돌렸습니다.</translation>
    </message>
    <message>
        <source>this frequency comes again, and the rows have several labels, so they may be of several curves. Save a file for each.</source>
        <translation>이 주파수가 다시 나오고 행의 이름표도 여럿이어서 여러 곡선일 수 있습니다. 곡선마다 파일을 따로 저장하십시오.</translation>
    </message>
    <message>
        <source>{}: this lies more than {} folders deep. Name the folder that holds the files.</source>
        <translation>{}: 폴더 {}단계보다 깊이 있습니다. 파일이 든 폴더를 지정하십시오.</translation>
    </message>
    <message>
        <source>The names also fit --split {}.</source>
        <translation>이름은 --split {}에도 맞습니다.</translation>
    </message>
    <message>
        <source>{}: read as with{}; give options to correct that.</source>
        <translation>{}: 다음 옵션과 같이 읽었습니다:{}. 고치려면 옵션을 지정하십시오.</translation>
    </message>
    <message>
        <source>{}:{}: &apos;{}&apos; is not a sample. Export the impulse response again.</source>
        <translation>{}:{}: &apos;{}&apos;은(는) 샘플이 아닙니다. 임펄스 응답을 다시 내보내십시오.</translation>
    </message>
    <message>
        <source>{}: it breaks off after {}. Export the impulse response again.</source>
        <translation>{}: {} 뒤에서 끊겼습니다. 임펄스 응답을 다시 내보내십시오.</translation>
    </message>
    <message>
        <source>{}: read as a crowd batch, in which &apos;{}&apos; is the score for the cell under &apos;{}&apos; and so on. That gives the columns {}.</source>
        <translation>{0}: &apos;{1}&apos;이(가) &apos;{2}&apos; 칸에 대한 점수인 크라우드 배치로 읽었습니다. 그 결과 열은 {3}입니다.</translation>
    </message>
    <message>
        <source>The trapping and gold clips are left out, and nobody is screened by them.</source>
        <translation>함정 클립과 골드 클립은 제외했으며, 이것으로 청취자를 선별하지는 않습니다.</translation>
    </message>
    <message>
        <source>{}: {} with the same headings are read as one table.</source>
        <translation>{}: 제목이 같은 {}를 하나의 표로 읽습니다.</translation>
    </message>
    <message>
        <source>{} file</source>
        <translation>파일 {}개</translation>
    </message>
    <message>
        <source>{}: the sheets {} have the same headings and are read as one table; --sheet names one.</source>
        <translation>{}: 시트 {}은(는) 제목이 같아 하나의 표로 읽습니다. 하나만 읽으려면 --sheet로 지정합니다.</translation>
    </message>
    <message>
        <source>{}: it is nested deeper than the limit of {} levels. Flatten it.</source>
        <translation>{}: 중첩이 한도인 {}단계를 넘습니다. 구조를 단순하게 하십시오.</translation>
    </message>
    <message>
        <source>{}:{}: its JSON is damaged or cut short here. Copy or save the file again.</source>
        <translation>{}:{}: JSON이 여기서 손상되었거나 끊겼습니다. 파일을 다시 복사하거나 저장하십시오.</translation>
    </message>
    <message>
        <source>BeaqleJS does not save which files it compared, so the conditions have the names that they have in its configuration.</source>
        <translation>BeaqleJS는 비교한 파일을 저장하지 않으므로 조건 이름은 그 설정에 있는 이름을 따릅니다.</translation>
    </message>
    <message>
        <source>{}, record {}</source>
        <translation>{}, 레코드 {}</translation>
    </message>
    <message>
        <source>{}: this is JSON, but neither from BeaqleJS nor a list of records. Save the ratings as a table, with a row for each.</source>
        <translation>{}: JSON이지만 BeaqleJS의 결과도 레코드 목록도 아닙니다. 평가마다 한 행인 표로 저장하십시오.</translation>
    </message>
    <message>
        <source>The conditions&apos; names are taken from longer ones, such as &apos;{}&apos; from &apos;{}&apos;; --split &apos;file=PATTERN&apos; corrects that.</source>
        <translation>조건 이름은 더 긴 이름에서 따왔습니다(예: &apos;{1}&apos;에서 &apos;{0}&apos;). --split &apos;file=PATTERN&apos;으로 고칩니다.</translation>
    </message>
    <message>
        <source>{}: the trial &apos;{}&apos; does not have two versions, or in BS.1116 none is named as the reference. Check the file.</source>
        <translation>{}: 시행 &apos;{}&apos;의 버전이 둘이 아니거나, BS.1116에서 원음으로 이름 붙은 것이 없습니다. 파일을 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: read as the results of {}, from {}.</source>
        <translation>{}: {}의 결과로 읽었습니다({}).</translation>
    </message>
    <message>
        <source>{} session</source>
        <translation>세션 {}개</translation>
    </message>
    <message>
        <source>{}: it has no sheet &apos;{}&apos;. Choose among {}.</source>
        <translation>{}: 시트 &apos;{}&apos;이(가) 없습니다. {} 중에서 고르십시오.</translation>
    </message>
    <message>
        <source>{}: of the sheets {}, only &apos;{}&apos; was read; --sheet names another.</source>
        <translation>{}: 시트 {} 중 &apos;{}&apos;만 읽었습니다. 다른 시트는 --sheet로 지정합니다.</translation>
    </message>
    <message>
        <source>{}: this is a workbook of the old kind, or has a password. Save it as xlsx or CSV, without one.</source>
        <translation>{}: 이전 형식의 통합 문서이거나 암호가 걸려 있습니다. 암호 없이 xlsx나 CSV로 저장하십시오.</translation>
    </message>
    <message>
        <source>{}: there is no file of ratings in this folder. Name a table, or the folder that holds the results. {}</source>
        <translation>{}: 이 폴더에 평가 파일이 없습니다. 표나 결과가 든 폴더를 지정하십시오. {}</translation>
    </message>
    <message>
        <source>Left out, as they hold no ratings like the other files&apos;: {}.</source>
        <translation>다른 파일과 같은 평가가 없어 제외했습니다: {}.</translation>
    </message>
    <message>
        <source>A file is left out. {}</source>
        <translation>파일 하나를 제외했습니다. {}</translation>
    </message>
    <message>
        <source>The tool&apos;s values of 0 to 1 are read as 0 to 100.</source>
        <translation>이 도구의 0~1 값을 0~100으로 읽습니다.</translation>
    </message>
    <message>
        <source>{}: this is an archive or a document without a sheet of cells. Unpack it, or save the table as xlsx, ods or CSV.</source>
        <translation>{}: 압축 파일이거나 시트가 없는 문서입니다. 압축을 풀거나 표를 xlsx, ods 또는 CSV로 저장하십시오.</translation>
    </message>
    <message>
        <source>{}: unpacked, it is larger than the limit of {} MB. Save the sheet as CSV.</source>
        <translation>{}: 압축을 풀면 한도인 {} MB를 넘습니다. 시트를 CSV로 저장하십시오.</translation>
    </message>
    <message>
        <source>{}: a row is beyond the limit of {} columns or {} MB. Split the sheet.</source>
        <translation>{}: 한 행이 한도인 {}열 또는 {} MB를 넘습니다. 시트를 나누십시오.</translation>
    </message>
    <message>
        <source>{}: the text of the cell {} is missing. Save the workbook again.</source>
        <translation>{}: 셀 {}의 텍스트가 없습니다. 통합 문서를 다시 저장하십시오.</translation>
    </message>
    <message>
        <source>a formula without a result</source>
        <translation>결과가 없는 수식</translation>
    </message>
    <message>
        <source>{}: it has a DOCTYPE, which no file of results has. Check that it is the right file.</source>
        <translation>{}: 결과 파일에는 없는 DOCTYPE이 있습니다. 맞는 파일인지 확인하십시오.</translation>
    </message>
    <message>
        <source>{}:{}: its XML is damaged or cut short here. Copy or save the file again.</source>
        <translation>{}:{}: XML이 여기서 손상되었거나 끊겼습니다. 파일을 다시 복사하거나 저장하십시오.</translation>
    </message>
    <message>
        <source>{}: the session was not finished, and counts with {}.</source>
        <translation>{}: 세션이 끝나지 않아 {}만 반영합니다.</translation>
    </message>
    <message>
        <source>{}: this is XML with the root &apos;{}&apos;, and no result of listening-test-app or the Web Audio Evaluation Tool. Save the ratings as a table, with a row for each.</source>
        <translation>{}: 루트가 &apos;{}&apos;인 XML이며 listening-test-app이나 Web Audio Evaluation Tool의 결과가 아닙니다. 평가마다 한 행인 표로 저장하십시오.</translation>
    </message>
    <message>
        <source>{}: this workbook is damaged or cut short. Save it again, or as CSV.</source>
        <translation>{}: 통합 문서가 손상되었거나 끊겼습니다. 다시 저장하거나 CSV로 저장하십시오.</translation>
    </message>
    <message>
        <source>there is no row of headings. Add one, or name the columns by their numbers, as in --{}-column &apos;#1&apos;.</source>
        <translation>제목 행이 없습니다. 제목 행을 추가하거나 --{}-column &apos;#1&apos;처럼 번호로 열을 지정하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; has already rated &apos;{}&apos; of &apos;{}&apos; {}. Remove one of the duplicates or, if the trial was repeated, number them in a column called &apos;repeat&apos;.</source>
        <translation>&apos;{0}&apos;은(는) &apos;{2}&apos;의 &apos;{1}&apos;을(를) {3} 이미 평가했습니다. 중복 중 하나를 지우거나, 반복한 시행이면 &apos;repeat&apos; 열에 번호를 매기십시오.</translation>
    </message>
    <message>
        <source>on line {}</source>
        <translation>{}행에서</translation>
    </message>
    <message>
        <source>at {}</source>
        <translation>{}에서</translation>
    </message>
    <message>
        <source>{}: a listener rates a stimulus again here. All such ratings are taken for repeats, and averaged.</source>
        <translation>{}: 청취자가 같은 평가음을 다시 평가했습니다. 이런 평가는 모두 반복으로 간주하여 평균합니다.</translation>
    </message>
    <message>
        <source>{}: a score is missing and left out ({} in all).</source>
        <translation>{}: 점수가 없어 제외했습니다(모두 {}개).</translation>
    </message>
    <message>
        <source>{}: this row sums up others and is left out.</source>
        <translation>{}: 다른 행을 요약한 행이어서 제외했습니다.</translation>
    </message>
    <message>
        <source>That is more conditions than a trial has. If the headings also name items or attributes, take them apart with --headings.</source>
        <translation>한 시행의 조건으로는 너무 많습니다. 제목에 음원이나 속성도 들어 있다면 --headings로 나누십시오.</translation>
    </message>
    <message>
        <source>{}: no row of headings was found, and no columns. Save the ratings as a table with headings such as &apos;listener,item,condition,score&apos;.</source>
        <translation>{}: 제목 행도 열도 찾지 못했습니다. &apos;listener,item,condition,score&apos; 같은 제목이 있는 표로 저장하십시오.</translation>
    </message>
    <message>
        <source>{}: it has more than the limit of {} columns. Split it.</source>
        <translation>{}: 열이 한도인 {}개를 넘습니다. 나누십시오.</translation>
    </message>
    <message>
        <source>{}
This would read it, if it says what you mean:
  auricle analyze {}{}</source>
        <translation>{}
뜻하는 바가 맞다면 다음 명령으로 읽을 수 있습니다:
  auricle analyze {}{}</translation>
    </message>
    <message>
        <source>{}: it has more than the limit of {} cells. Split it, or save it as CSV.</source>
        <translation>{}: 셀이 한도인 {}개를 넘습니다. 나누거나 CSV로 저장하십시오.</translation>
    </message>
    <message>
        <source>{}: these listeners have from {} to {} rows, so some may be several people, or part of one. If all had as many rows, state that with --rows-per-listener.</source>
        <translation>{}: 청취자별 행 수가 {}~{}개여서 여러 사람이 합쳐졌거나 한 사람이 나뉘었을 수 있습니다. 모두 행 수가 같았다면 --rows-per-listener로 지정하십시오.</translation>
    </message>
    <message>
        <source>Ratings</source>
        <translation>평가</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>파일</translation>
    </message>
    <message>
        <source>As recognised</source>
        <translation>인식한 대로</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>패턴</translation>
    </message>
    <message>
        <source>Check what each file was taken for. A pattern takes the paths apart in another way, with * for text to ignore.</source>
        <translation>각 파일을 무엇으로 읽었는지 확인하십시오. 패턴으로 경로를 다르게 나눌 수 있으며, *는 무시할 부분입니다.</translation>
    </message>
    <message>
        <source>Import a folder of results…</source>
        <translation>결과 폴더 가져오기…</translation>
    </message>
    <message>
        <source>The resulting grid</source>
        <translation>결과 격자</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a scale. Write its ends as in 1:5.</source>
        <translation>&apos;{}&apos;은(는) 척도가 아닙니다. 1:5처럼 양 끝을 적으십시오.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 가져오기</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>시트</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>처음 몇 행</translation>
    </message>
    <message>
        <source>Check what each column was taken for, and correct it under its heading.</source>
        <translation>각 열을 무엇으로 읽었는지 확인하고, 제목 아래에서 고치십시오.</translation>
    </message>
    <message>
        <source>Take cells apart</source>
        <translation>셀 나누기</translation>
    </message>
    <message>
        <source>Headings of scores</source>
        <translation>점수 열의 제목</translation>
    </message>
    <message>
        <source>Only rows with</source>
        <translation>읽을 행</translation>
    </message>
    <message>
        <source>heading=value</source>
        <translation>제목=값</translation>
    </message>
    <message>
        <source>Answers in words</source>
        <translation>말로 된 응답</translation>
    </message>
    <message>
        <source>Good, Fair, Bad</source>
        <translation>좋음, 보통, 나쁨</translation>
    </message>
    <message>
        <source>Hidden reference</source>
        <translation>숨은 원음</translation>
    </message>
    <message>
        <source>Rows per listener</source>
        <translation>청취자당 행 수</translation>
    </message>
    <message>
        <source>if none is named</source>
        <translation>청취자 열이 없을 때</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>인코딩</translation>
    </message>
    <message>
        <source>Method as recognised</source>
        <translation>인식한 방법</translation>
    </message>
    <message>
        <source>Doubled ratings are repeats</source>
        <translation>중복 평가를 반복으로 간주</translation>
    </message>
    <message>
        <source>All ratings are of one condition</source>
        <translation>모든 평가가 한 조건</translation>
    </message>
    <message>
        <source>Use of %1</source>
        <translation>%1의 용도</translation>
    </message>
    <message>
        <source>Taken apart</source>
        <translation>나누어 읽기</translation>
    </message>
    <message>
        <source>the lists in this row are empty or not equally long. Correct them.</source>
        <translation>이 행의 목록이 비었거나 길이가 서로 다릅니다. 고치십시오.</translation>
    </message>
    <message>
        <source>{}: its lists in brackets are read as a row for each member.</source>
        <translation>{}: 대괄호 안의 목록을 원소마다 한 행으로 읽습니다.</translation>
    </message>
    <message>
        <source>{}: its lists of scores name no listeners, so the place in a list stands for one. If those differ from row to row, trust only the means.</source>
        <translation>{}: 점수 목록에 청취자가 없어 목록 안의 위치를 청취자로 봅니다. 행마다 청취자가 다르다면 평균만 신뢰하십시오.</translation>
    </message>
    <message>
        <source>More options</source>
        <translation>추가 옵션</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>평점</translation>
    </message>
    <message>
        <source>Checking the booth… %1 %</source>
        <translation>부스를 점검하는 중… %1 %</translation>
    </message>
    <message>
        <source>%1 plays at %2 Hz. A switch should take at most %3 ms.</source>
        <translation>%1에서 %2 Hz로 재생합니다. 전환은 길어도 %3 ms가 걸립니다.</translation>
    </message>
    <message>
        <source>Material at %1 Hz is resampled to %2 Hz.</source>
        <translation>%1 Hz 음원은 %2 Hz로 리샘플링합니다.</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>출력 %1</translation>
    </message>
    <message>
        <source>%1, input %2</source>
        <translation>%1, 입력 %2</translation>
    </message>
    <message>
        <source>Checking the booth…</source>
        <translation>부스를 점검하는 중…</translation>
    </message>
    <message>
        <source>A preview does not store this.</source>
        <translation>미리 보기에서는 이 결과를 저장하지 않습니다.</translation>
    </message>
    <message>
        <source>This is stored with the study.</source>
        <translation>이 결과는 연구에 저장되었습니다.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; no longer leads to &apos;{}&apos;. Connect that again, or choose a device from the list.</source>
        <translation>&apos;{}&apos;이(가) 더 이상 &apos;{}&apos;(으)로 이어지지 않습니다. 다시 연결하거나 목록에서 장치를 고르십시오.</translation>
    </message>
    <message>
        <source>Sound set-up and booth check…</source>
        <translation>소리 설정과 부스 점검…</translation>
    </message>
    <message>
        <source>With this sound device a switch can take {} ms, and it should take under {} ms. Choose another device or a smaller buffer.</source>
        <translation>이 소리 장치에서는 전환에 {} ms까지 걸릴 수 있으나 {} ms 미만이어야 합니다. 다른 장치나 더 작은 버퍼를 고르십시오.</translation>
    </message>
    <message>
        <source>The desktop&apos;s volume for this device is muted or not at 100 %, which may change the samples. Leave it alone during the test, or set the level on the amplifier.</source>
        <translation>이 장치의 데스크톱 음량이 음소거되어 있거나 100 %가 아니어서 샘플이 바뀔 수 있습니다. 평가 중에는 바꾸지 말고, 레벨은 앰프에서 맞추십시오.</translation>
    </message>
    <message>
        <source>This sound device does not name all the loudspeakers of the study, so their outputs are guessed. Test each under Sound set-up.</source>
        <translation>이 소리 장치는 연구에 쓰이는 스피커의 위치를 모두 알려 주지 않아 출력을 추정했습니다. 소리 설정에서 하나씩 확인하십시오.</translation>
    </message>
    <message>
        <source>An output that was chosen for this sound device is missing or taken twice, so another serves. Test each under Sound set-up.</source>
        <translation>이 소리 장치에 지정한 출력이 없거나 중복되어 다른 출력을 씁니다. 소리 설정에서 하나씩 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: these settings are damaged ({}). Mend the file, or start afresh with &apos;auricle devices --forget&apos;.</source>
        <translation>{}: 설정이 손상되었습니다({}). 파일을 고치거나 &apos;auricle devices --forget&apos;으로 새로 시작하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; runs at {} Hz, so the sound was resampled with soxr from and to {} Hz.</source>
        <translation>&apos;{0}&apos;은(는) {1} Hz로 동작하므로 {2} Hz와의 변환에 soxr를 썼습니다.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; runs at {} Hz, so the system resampled the recording to {} Hz. Set both devices to one rate.</source>
        <translation>&apos;{}&apos;은(는) {} Hz로 동작하므로 시스템이 녹음을 {} Hz로 리샘플링했습니다. 두 장치의 샘플링 레이트를 맞추십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is the sound server&apos;s copy of an output, and not a microphone. Choose another input to measure a headphone.</source>
        <translation>&apos;{}&apos;은(는) 마이크가 아니라 사운드 서버가 복사한 출력입니다. 헤드폰을 측정하려면 다른 입력을 고르십시오.</translation>
    </message>
    <message>
        <source>{}: it was resampled with soxr from {} to {} Hz to be played.</source>
        <translation>{}: 재생을 위해 soxr로 {} Hz에서 {} Hz로 리샘플링했습니다.</translation>
    </message>
    <message>
        <source>The sound had {}. Close other programs and measure again.</source>
        <translation>소리에 {}이(가) 있었습니다. 다른 프로그램을 닫고 다시 측정하십시오.</translation>
    </message>
    <message>
        <source>The sound device &apos;{}&apos; is not there. Connect it, or choose among {}.</source>
        <translation>소리 장치 &apos;{}&apos;이(가) 없습니다. 연결하거나 {} 중에서 고르십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; cannot record at {} Hz ({}). Close other programs that use it, or choose another device.</source>
        <translation>&apos;{}&apos;은(는) {} Hz로 녹음할 수 없습니다({}). 이 장치를 쓰는 다른 프로그램을 닫거나 다른 장치를 고르십시오.</translation>
    </message>
    <message>
        <source>The sound server did not connect &apos;{}&apos;. Check that the device is still there.</source>
        <translation>사운드 서버가 &apos;{}&apos;을(를) 연결하지 않았습니다. 장치가 아직 있는지 확인하십시오.</translation>
    </message>
    <message>
        <source>Switching</source>
        <translation>전환하는 중</translation>
    </message>
    <message>
        <source>A sound device stopped during the booth check. Connect it again and repeat the check.</source>
        <translation>부스 점검 중에 소리 장치가 멈췄습니다. 다시 연결하고 점검을 반복하십시오.</translation>
    </message>
    <message>
        <source>The test tone does not come back clearly on input {} of &apos;{}&apos;. Join the left or the right output to it with a cable or a loopback, or choose another input.</source>
        <translation>&apos;{1}&apos;의 입력 {0}에 시험음이 뚜렷하게 돌아오지 않습니다. 왼쪽이나 오른쪽 출력을 케이블이나 루프백으로 연결하거나 다른 입력을 고르십시오.</translation>
    </message>
    <message>
        <source>{}: this is a study, and not a sound file. Check its name.</source>
        <translation>{}: 소리 파일이 아니라 연구 파일입니다. 이름을 확인하십시오.</translation>
    </message>
    <message>
        <source>Cannot resample: {}.</source>
        <translation>리샘플링할 수 없습니다: {}.</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>왼쪽</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>오른쪽</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>중앙</translation>
    </message>
    <message>
        <source>Subwoofer</source>
        <translation>서브우퍼</translation>
    </message>
    <message>
        <source>Rear left</source>
        <translation>뒤 왼쪽</translation>
    </message>
    <message>
        <source>Rear right</source>
        <translation>뒤 오른쪽</translation>
    </message>
    <message>
        <source>Left of centre</source>
        <translation>중앙 왼쪽</translation>
    </message>
    <message>
        <source>Right of centre</source>
        <translation>중앙 오른쪽</translation>
    </message>
    <message>
        <source>Rear centre</source>
        <translation>뒤 중앙</translation>
    </message>
    <message>
        <source>Side left</source>
        <translation>옆 왼쪽</translation>
    </message>
    <message>
        <source>Side right</source>
        <translation>옆 오른쪽</translation>
    </message>
    <message>
        <source>Overhead</source>
        <translation>머리 위</translation>
    </message>
    <message>
        <source>Top front left</source>
        <translation>위 앞 왼쪽</translation>
    </message>
    <message>
        <source>Top front centre</source>
        <translation>위 앞 중앙</translation>
    </message>
    <message>
        <source>Top front right</source>
        <translation>위 앞 오른쪽</translation>
    </message>
    <message>
        <source>Top rear left</source>
        <translation>위 뒤 왼쪽</translation>
    </message>
    <message>
        <source>Top rear centre</source>
        <translation>위 뒤 중앙</translation>
    </message>
    <message>
        <source>Top rear right</source>
        <translation>위 뒤 오른쪽</translation>
    </message>
    <message>
        <source>In {} switches, full level came back after {:.1f} ms (median) and {:.1f} ms at most, with {} in {:.0f} s.</source>
        <translation>전환 {0}회에서 최대 레벨이 돌아오기까지 중앙값 {1:.1f} ms, 최대 {2:.1f} ms가 걸렸습니다({4:.0f}초 동안 {3}).</translation>
    </message>
    <message>
        <source>The samples came back changed, as they do through any analogue cable.</source>
        <translation>샘플이 원본과 다릅니다. 아날로그 케이블에서는 항상 그렇습니다.</translation>
    </message>
    <message>
        <source>The sound dropped out in {}.</source>
        <translation>{}에서 소리가 끊겼습니다.</translation>
    </message>
    <message>
        <source>The sound device was lost in {}, which went on once it was back.</source>
        <translation>{}에서 소리 장치의 연결이 끊겼고, 다시 연결된 뒤 이어서 진행했습니다.</translation>
    </message>
    <message>
        <source>Check its cable and its plug.</source>
        <translation>케이블과 플러그를 확인하십시오.</translation>
    </message>
    <message>
        <source>In {} a switch could take up to {} ms, and it should take under {} ms.</source>
        <translation>{}에서 전환에 {} ms까지 걸릴 수 있었으나 {} ms 미만이어야 합니다.</translation>
    </message>
    <message>
        <source>Choose a faster device or a smaller buffer, and run a booth check.</source>
        <translation>더 빠른 장치나 더 작은 버퍼를 고르고 부스 점검을 실행하십시오.</translation>
    </message>
    <message>
        <source>Switch (ms)</source>
        <translation>전환 (ms)</translation>
    </message>
    <message>
        <source>{} takes words of {} bits. Samples that did not fit them were rounded with triangular dither.</source>
        <translation>{}의 워드 길이는 {}비트입니다. 여기에 맞지 않는 샘플은 삼각 디더를 더해 반올림했습니다.</translation>
    </message>
    <message>
        <source>On {} the channels had these outputs: {}.</source>
        <translation>{}에서 각 채널의 출력은 다음과 같았습니다: {}.</translation>
    </message>
    <message>
        <source>Booth check on {}, from {} to {} at {} Hz. {}</source>
        <translation>{} 부스 점검: {}에서 {}(으)로, {} Hz. {}</translation>
    </message>
    <message>
        <source>Measured through a loopback, {} switches took at most {} ms from the request to full level.</source>
        <translation>루프백으로 측정한 전환 {}회는 요청부터 최대 레벨까지 길어도 {} ms가 걸렸습니다.</translation>
    </message>
    <message>
        <source>{}: this is a study or another database, and not the kind of file that is needed here. Check its name.</source>
        <translation>{}: 여기에 필요한 파일이 아니라 연구 파일이거나 다른 데이터베이스입니다. 이름을 확인하십시오.</translation>
    </message>
    <message>
        <source>The input that hears the output</source>
        <translation>출력을 받는 입력</translation>
    </message>
    <message>
        <source>Check the booth</source>
        <translation>부스 점검</translation>
    </message>
    <message>
        <source>Test: %1</source>
        <translation>시험: %1</translation>
    </message>
    <message>
        <source>Output for: %1</source>
        <translation>%1의 출력</translation>
    </message>
    <message>
        <source>With a cable or a loopback from the left or right output to this input, the check measures the real switching time. It plays a soft tone.</source>
        <translation>왼쪽이나 오른쪽 출력을 케이블이나 루프백으로 이 입력에 연결하면 실제 전환 시간을 측정합니다. 작은 시험음이 재생됩니다.</translation>
    </message>
    <message>
        <source>The samples came back bit for bit. Such a digital loop can leave out the sound card&apos;s own delay.</source>
        <translation>샘플이 비트 단위로 일치합니다. 이런 디지털 루프에서는 사운드 카드 자체의 지연이 빠질 수 있습니다.</translation>
    </message>
    <message>
        <source>{} sound</source>
        <translation>소리 {}개</translation>
    </message>
    <message>
        <source>This needs the experimenter&apos;s PIN.</source>
        <translation>실험자의 PIN이 필요합니다.</translation>
    </message>
    <message>
        <source>Amend the study</source>
        <translation>연구 수정</translation>
    </message>
    <message>
        <source>Trials that held audio which is now replaced are set aside, and their listeners get them again. Everyone is offered what is added. No grade is deleted.</source>
        <translation>교체된 오디오가 들어 있던 시행은 따로 보관하며, 해당 청취자에게 다시 제시합니다. 추가된 것은 모든 청취자에게 제시합니다. 점수는 삭제하지 않습니다.</translation>
    </message>
    <message>
        <source>Export the audio…</source>
        <translation>오디오 내보내기…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>편집(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>실행 취소(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>다시 실행(&amp;R)</translation>
    </message>
    <message>
        <source>PIN for the workbench…</source>
        <translation>워크벤치 PIN…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>설명서(&amp;M)</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
    <message>
        <source>After a session, the workbench opens only with this PIN. Leave it empty for none. It keeps listeners out, and does not protect the files.</source>
        <translation>세션이 끝난 뒤에는 이 PIN을 입력해야 워크벤치가 열립니다. 사용하지 않으려면 비워 두십시오. 청취자의 접근을 막을 뿐 파일을 보호하지는 않습니다.</translation>
    </message>
    <message>
        <source>This study was made from a table of ratings, so it takes no audio.</source>
        <translation>이 연구는 평가 표로 만들었으므로 오디오를 넣을 수 없습니다.</translation>
    </message>
    <message>
        <source>Export a remote test</source>
        <translation>원격 평가 내보내기</translation>
    </message>
    <message>
        <source>Export the audio</source>
        <translation>오디오 내보내기</translation>
    </message>
    <message>
        <source>%1 to look at</source>
        <translation>확인할 것 %1건</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>파트 %1</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>버전 보기</translation>
    </message>
    <message>
        <source>Show the listener</source>
        <translation>청취자 보기</translation>
    </message>
    <message>
        <source>Lower all by %1 dB</source>
        <translation>모두 %1 dB 낮추기</translation>
    </message>
    <message>
        <source>Sound set-up…</source>
        <translation>사운드 설정…</translation>
    </message>
    <message>
        <source>Go to Panel</source>
        <translation>패널로 이동</translation>
    </message>
    <message>
        <source>Go to Material</source>
        <translation>자료로 이동</translation>
    </message>
    <message>
        <source>Go to Design</source>
        <translation>설계로 이동</translation>
    </message>
    <message>
        <source>Reason: %1</source>
        <translation>사유: %1</translation>
    </message>
    <message>
        <source>No audio yet</source>
        <translation>오디오 없음</translation>
    </message>
    <message>
        <source>No trials yet</source>
        <translation>시행 없음</translation>
    </message>
    <message>
        <source>Not saved yet</source>
        <translation>저장 전</translation>
    </message>
    <message>
        <source>{} of {} finished</source>
        <translation>{1}명 중 {0}명 완료</translation>
    </message>
    <message>
        <source>Nobody yet</source>
        <translation>청취자 없음</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>아직 없음</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>문제</translation>
    </message>
    <message>
        <source>Ratings of material that the study excludes were not imported.</source>
        <translation>연구에서 제외한 자료에 대한 평가는 가져오지 않았습니다.</translation>
    </message>
    <message>
        <source>{}: these are results of a remote test, whose names only its own study knows. Import them into that.</source>
        <translation>{}: 원격 평가의 결과이며, 그 이름은 해당 연구만 알 수 있습니다. 그 연구로 가져오십시오.</translation>
    </message>
    <message>
        <source>Took over {}.</source>
        <translation>{}을 반영했습니다.</translation>
    </message>
    <message>
        <source>{} amendment</source>
        <translation>수정 {}건</translation>
    </message>
    <message>
        <source>{}: &apos;{}&apos; has submitted no such trial in a session. &apos;auricle panel --listener&apos; lists their trials.</source>
        <translation>{}: &apos;{}&apos;이(가) 세션에서 제출한 시행 중에 그런 시행은 없습니다. &apos;auricle panel --listener&apos;로 시행 목록을 확인하십시오.</translation>
    </message>
    <message>
        <source>Wrote a remote test with {} to {}. Copy its folder &apos;configs&apos; into webMUSHRA&apos;s own, and send listeners to its address with ?config={}, each with a pseudonym. Afterwards import the folder results/{}.</source>
        <translation>{0}의 원격 평가를 {1}에 저장했습니다. &apos;configs&apos; 폴더를 webMUSHRA의 같은 폴더에 복사하고, 청취자마다 가명을 준 뒤 주소에 ?config={2}를 붙여 안내하십시오. 끝나면 results/{3} 폴더를 가져오십시오.</translation>
    </message>
    <message>
        <source>{}: it has no audio, or its panel is simulated, so nobody can take it. Choose another study.</source>
        <translation>{}: 오디오가 없거나 모의 패널이므로 평가를 진행할 수 없습니다. 다른 연구를 선택하십시오.</translation>
    </message>
    <message>
        <source>{}: webMUSHRA cannot run {}. Change that in a copy of the study, or use a booth.</source>
        <translation>{}: webMUSHRA가 실행할 수 없는 것이 있습니다: {}. 연구의 사본에서 이를 바꾸거나 부스를 사용하십시오.</translation>
    </message>
    <message>
        <source>All sounds were lowered by {:.2f} dB, as a browser would clip them.</source>
        <translation>브라우저에서 클리핑되므로 모든 소리를 {:.2f} dB 낮추었습니다.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; has answered this trial before, and differently. If this is another person, rename them; if they took the test twice, remove one run.</source>
        <translation>&apos;{}&apos;이(가) 이미 이 시행에 다르게 응답했습니다. 다른 사람이면 이름을 바꾸고, 두 번 평가했다면 한 번을 삭제하십시오.</translation>
    </message>
    <message>
        <source>Set aside, as the old audio was heard: {}.</source>
        <translation>이전 오디오를 들었으므로 따로 보관했습니다: {}.</translation>
    </message>
    <message>
        <source>The ratings of &apos;{}&apos; were imported, so they have no session here. Give another pseudonym.</source>
        <translation>&apos;{}&apos;의 평가는 가져온 것이므로 여기에는 세션이 없습니다. 다른 가명을 입력하십시오.</translation>
    </message>
    <message>
        <source>These options are as the window saved them with the study: {}. --defaults does without them.</source>
        <translation>다음 옵션은 창에서 연구와 함께 저장한 것입니다: {}. --defaults를 쓰면 적용하지 않습니다.</translation>
    </message>
    <message>
        <source>{}: it has no part yet. Add material to it.</source>
        <translation>{}: 아직 파트가 없습니다. 자료를 추가하십시오.</translation>
    </message>
    <message>
        <source>The figure shows the first of {}. --part chooses another.</source>
        <translation>그림은 {} 중 첫 번째를 보여 줍니다. 다른 파트는 --part로 선택하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; of &apos;{}&apos; is made from the reference, which is to be replaced. Amend the study with a plan that says how.</source>
        <translation>&apos;{1}&apos;의 &apos;{0}&apos;은(는) 교체할 원음으로 만든 것입니다. 만드는 방법을 적은 계획 파일로 연구를 수정하십시오.</translation>
    </message>
    <message>
        <source>{}: it has {}, and the study has {}. Amend it with a plan of as many, or with a plan of one and --part.</source>
        <translation>{}: {}가 있는데 연구에는 {}가 있습니다. 파트 수가 같은 계획 파일이나, 파트가 하나인 계획 파일과 --part로 수정하십시오.</translation>
    </message>
    <message>
        <source>Only the plan&apos;s items are taken. The design of part {} stays as it is.</source>
        <translation>계획 파일의 음원만 사용합니다. 파트 {}의 설계는 그대로 둡니다.</translation>
    </message>
    <message>
        <source>{}: its names fit several parts of the study, or none. Choose one with --part.</source>
        <translation>{}: 이름이 연구의 여러 파트에 맞거나 어느 파트에도 맞지 않습니다. --part로 하나를 선택하십시오.</translation>
    </message>
    <message>
        <source>These fit no item and no condition, so they are left out: {}.</source>
        <translation>다음은 어느 음원이나 조건에도 맞지 않아 제외합니다: {}.</translation>
    </message>
    <message>
        <source>The study has all of this already, so nothing was changed.</source>
        <translation>연구에 이미 모두 들어 있으므로 아무것도 바꾸지 않았습니다.</translation>
    </message>
    <message>
        <source>When they resume, the listeners get {} more in all.</source>
        <translation>청취자가 세션을 이어서 하면 모두 {}를 더 받습니다.</translation>
    </message>
    <message>
        <source>{}: it has no audio to amend. Make a study from the audio with &apos;auricle new&apos;.</source>
        <translation>{}: 수정할 오디오가 없습니다. &apos;auricle new&apos;로 오디오에서 연구를 만드십시오.</translation>
    </message>
    <message>
        <source>{}: it has no audio to write. Choose another study.</source>
        <translation>{}: 저장할 오디오가 없습니다. 다른 연구를 선택하십시오.</translation>
    </message>
    <message>
        <source>The audio peaks so high that listeners can raise the level by only {} dB.</source>
        <translation>오디오의 피크가 높아서 청취자가 레벨을 {} dB까지만 올릴 수 있습니다.</translation>
    </message>
    <message>
        <source>Lower all of it.</source>
        <translation>전체 레벨을 낮추십시오.</translation>
    </message>
    <message>
        <source>⚠ barely listened; {}</source>
        <translation>⚠ 거의 듣지 않음; {}</translation>
    </message>
    <message>
        <source>Enrolled (UTC)</source>
        <translation>등록 (UTC)</translation>
    </message>
    <message>
        <source>Last answer (UTC)</source>
        <translation>마지막 응답 (UTC)</translation>
    </message>
    <message>
        <source>Time per trial (median)</source>
        <translation>시행당 시간 (중앙값)</translation>
    </message>
    <message>
        <source>{}: it has no item &apos;{}&apos;. Choose among {}.</source>
        <translation>{}: 음원 &apos;{}&apos;이(가) 없습니다. {} 중에서 선택하십시오.</translation>
    </message>
    <message>
        <source>{}: it has no condition &apos;{}&apos;. Choose among {}.</source>
        <translation>{}: 조건 &apos;{}&apos;이(가) 없습니다. {} 중에서 선택하십시오.</translation>
    </message>
    <message>
        <source>{}: every trial of a part needs &apos;{}&apos;, so it cannot be excluded. Replace its files, or exclude the items in which it is wrong.</source>
        <translation>{}: 한 파트의 모든 시행에 &apos;{}&apos;이(가) 필요하므로 제외할 수 없습니다. 파일을 교체하거나, 잘못된 음원을 제외하십시오.</translation>
    </message>
    <message>
        <source>An amendment needs a reason, which the report prints. Give one.</source>
        <translation>수정에는 보고서에 실릴 사유가 필요합니다. 사유를 입력하십시오.</translation>
    </message>
    <message>
        <source>{}: &apos;{}&apos; is not excluded, so there is nothing to undo.</source>
        <translation>{}: &apos;{}&apos;은(는) 제외되어 있지 않으므로 되돌릴 것이 없습니다.</translation>
    </message>
    <message>
        <source>{}: &apos;{}&apos; is excluded already.</source>
        <translation>{}: &apos;{}&apos;은(는) 이미 제외되어 있습니다.</translation>
    </message>
    <message>
        <source>{}: without &apos;{}&apos; no trial would be left. Replace its files instead.</source>
        <translation>{}: &apos;{}&apos;을(를) 제외하면 시행이 남지 않습니다. 대신 파일을 교체하십시오.</translation>
    </message>
    <message>
        <source>{}: the reference and the standard anchors keep their names, and no other condition can take them.</source>
        <translation>{}: 원음과 표준 앵커의 이름은 바꿀 수 없으며, 다른 조건에 쓸 수도 없습니다.</translation>
    </message>
    <message>
        <source>{}: trials have been submitted, so its design is fixed and its material can only be amended. Mark the sessions as pilot runs, or save a copy without listeners and change that.</source>
        <translation>{}: 제출된 시행이 있으므로 설계는 고정되며 자료는 수정 기록을 남겨야 바꿀 수 있습니다. 세션을 예비 평가로 표시하거나, 청취자 없는 사본을 저장해서 바꾸십시오.</translation>
    </message>
    <message>
        <source>{}: a listener has begun a session, which this change would discard. Erase them under Panel first, or mark their session as a pilot run.</source>
        <translation>{}: 세션을 시작한 청취자가 있으며, 이 변경은 그 세션을 버리게 됩니다. 먼저 패널에서 청취자를 삭제하거나 세션을 예비 평가로 표시하십시오.</translation>
    </message>
    <message>
        <source>Excluded the item &apos;{}&apos;.</source>
        <translation>음원 &apos;{}&apos;을(를) 제외했습니다.</translation>
    </message>
    <message>
        <source>Took the item &apos;{}&apos; back in.</source>
        <translation>음원 &apos;{}&apos;을(를) 다시 포함했습니다.</translation>
    </message>
    <message>
        <source>Excluded the condition &apos;{}&apos;.</source>
        <translation>조건 &apos;{}&apos;을(를) 제외했습니다.</translation>
    </message>
    <message>
        <source>Took the condition &apos;{}&apos; back in.</source>
        <translation>조건 &apos;{}&apos;을(를) 다시 포함했습니다.</translation>
    </message>
    <message>
        <source>Renamed the item &apos;{}&apos; to &apos;{}&apos;.</source>
        <translation>음원 &apos;{}&apos;의 이름을 &apos;{}&apos;(으)로 바꾸었습니다.</translation>
    </message>
    <message>
        <source>Renamed the condition &apos;{}&apos; to &apos;{}&apos;.</source>
        <translation>조건 &apos;{}&apos;의 이름을 &apos;{}&apos;(으)로 바꾸었습니다.</translation>
    </message>
    <message>
        <source>Renamed the listener &apos;{}&apos; to &apos;{}&apos;.</source>
        <translation>청취자 &apos;{}&apos;의 이름을 &apos;{}&apos;(으)로 바꾸었습니다.</translation>
    </message>
    <message>
        <source>Marked the session of {} as a pilot run, which does not count.</source>
        <translation>{}의 세션을 집계하지 않는 예비 평가로 표시했습니다.</translation>
    </message>
    <message>
        <source>Let the session of {} count after all.</source>
        <translation>{}의 세션을 다시 집계에 포함했습니다.</translation>
    </message>
    <message>
        <source>Reopened trial {} of {}.</source>
        <translation>{1}의 시행 {0}을(를) 다시 열었습니다.</translation>
    </message>
    <message>
        <source>{} barely listened: {}.</source>
        <translation>{}은(는) 거의 듣지 않았습니다: {}.</translation>
    </message>
    <message>
        <source>Look at their trials, and overrule the screening if they should not count.</source>
        <translation>시행을 살펴보고, 집계에서 빼야 한다면 선별 결과를 번복하십시오.</translation>
    </message>
    <message>
        <source>heard a signal for {:.1f} s (median)</source>
        <translation>평가음 하나를 {:.1f}초 들음(중앙값)</translation>
    </message>
    <message>
        <source>never played the reference</source>
        <translation>원음을 한 번도 재생하지 않음</translation>
    </message>
    <message>
        <source>pilot run</source>
        <translation>예비 평가</translation>
    </message>
    <message>
        <source>remote</source>
        <translation>원격</translation>
    </message>
    <message>
        <source>The folder has several files for the item &apos;{}&apos;. Choose one with a file for each item, or add it as a folder.</source>
        <translation>폴더에 음원 &apos;{}&apos;의 파일이 여러 개 있습니다. 음원마다 파일이 하나인 폴더를 선택하거나 폴더로 추가하십시오.</translation>
    </message>
    <message>
        <source>Added as items: {}.</source>
        <translation>음원으로 추가했습니다: {}.</translation>
    </message>
    <message>
        <source>Added as versions: {}.</source>
        <translation>버전으로 추가했습니다: {}.</translation>
    </message>
    <message>
        <source>Replaced the audio of {}.</source>
        <translation>{}의 오디오를 교체했습니다.</translation>
    </message>
    <message>
        <source>The instructions on screen were:</source>
        <translation>화면의 안내문은 다음과 같았습니다:</translation>
    </message>
    <message>
        <source>These instructions were shown to {}:</source>
        <translation>{}에게 다음 안내문을 보여 주었습니다:</translation>
    </message>
    <message>
        <source>The listeners agreed to this text:</source>
        <translation>청취자는 다음 내용에 동의했습니다:</translation>
    </message>
    <message>
        <source>This text was agreed to by {}:</source>
        <translation>{}이(가) 다음 내용에 동의했습니다:</translation>
    </message>
    <message>
        <source>Of the listeners who are kept. All other results pool the two groups.</source>
        <translation>선별을 통과한 청취자의 값입니다. 다른 모든 결과는 두 집단을 합한 것입니다.</translation>
    </message>
    <message>
        <source>Amendments</source>
        <translation>수정 내역</translation>
    </message>
    <message>
        <source>Kept in the study but not counted, as the audio was replaced or the trial was given again: {}.</source>
        <translation>오디오가 교체되었거나 다시 제시되어, 연구에 보관하되 집계하지 않았습니다: {}.</translation>
    </message>
    <message>
        <source>counts</source>
        <translation>집계됨</translation>
    </message>
    <message>
        <source>open</source>
        <translation>진행 중</translation>
    </message>
    <message>
        <source>audio replaced</source>
        <translation>오디오 교체됨</translation>
    </message>
    <message>
        <source>reopened</source>
        <translation>다시 열림</translation>
    </message>
    <message>
        <source>answered again</source>
        <translation>다시 응답함</translation>
    </message>
    <message>
        <source>Date (UTC)</source>
        <translation>날짜 (UTC)</translation>
    </message>
    <message>
        <source>Amendment</source>
        <translation>수정</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>사유</translation>
    </message>
    <message>
        <source>Booth, n</source>
        <translation>부스, n</translation>
    </message>
    <message>
        <source>Booth, mean</source>
        <translation>부스, 평균</translation>
    </message>
    <message>
        <source>Remote, n</source>
        <translation>원격, n</translation>
    </message>
    <message>
        <source>Remote, mean</source>
        <translation>원격, 평균</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>시행</translation>
    </message>
    <message>
        <source>Submitted (UTC)</source>
        <translation>제출 (UTC)</translation>
    </message>
    <message>
        <source>Grades</source>
        <translation>점수</translation>
    </message>
    <message>
        <source>Listeners could go back one trial, and their last answer counted.</source>
        <translation>청취자는 한 시행 뒤로 돌아갈 수 있었으며, 마지막 응답을 집계했습니다.</translation>
    </message>
    <message>
        <source>Pilot runs, {} in all, are left out.</source>
        <translation>예비 평가 {}건은 제외했습니다.</translation>
    </message>
    <message>
        <source>Of these, {} listened remotely in webMUSHRA, with equipment of their own: {}.</source>
        <translation>이 중 {}명은 각자의 장비로 webMUSHRA에서 원격으로 청취했습니다: {}.</translation>
    </message>
    <message>
        <source>The study had {}, which its report lists.</source>
        <translation>연구에는 {}이 있었으며, 보고서에 실려 있습니다.</translation>
    </message>
    <message>
        <source>Which of A and B is the reference?</source>
        <translation>A와 B 중 어느 것이 원음입니까?</translation>
    </message>
    <message>
        <source>The pseudonym that you were given</source>
        <translation>안내받은 가명</translation>
    </message>
    <message>
        <source>the method {}</source>
        <translation>평가 방법 {}</translation>
    </message>
    <message>
        <source>this &apos;scale&apos;</source>
        <translation>이 &apos;scale&apos;</translation>
    </message>
    <message>
        <source>versions of unequal length</source>
        <translation>길이가 다른 버전</translation>
    </message>
    <message>
        <source>surround, or versions with unequal channels</source>
        <translation>서라운드 또는 채널 수가 다른 버전</translation>
    </message>
    <message>
        <source>{} in part {}</source>
        <translation>파트 {1}의 {0}</translation>
    </message>
    <message>
        <source>this row does not fit the headings. Mend it or remove it.</source>
        <translation>이 행은 머리글과 맞지 않습니다. 고치거나 삭제하십시오.</translation>
    </message>
    <message>
        <source>these are results of another test than this study&apos;s. Import them into the study that was exported.</source>
        <translation>이 연구가 아닌 다른 평가의 결과입니다. 내보내기에 사용한 연구로 가져오십시오.</translation>
    </message>
    <message>
        <source>{}: this trial lacks the grade of its hidden reference, so its rows are not whole. Mend them or remove them.</source>
        <translation>{}: 이 시행에는 숨은 원음의 점수가 없어 행이 온전하지 않습니다. 고치거나 삭제하십시오.</translation>
    </message>
    <message>
        <source>the study has no stimulus or page &apos;{}&apos; here. Its material may have been changed since the export; import into a copy from that time.</source>
        <translation>연구에 &apos;{}&apos;이라는 평가음이나 페이지가 없습니다. 내보낸 뒤 자료가 바뀌었을 수 있으니 그 당시의 사본으로 가져오십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a grade from {} to {}. Correct it.</source>
        <translation>&apos;{}&apos;은(는) {}~{} 범위의 점수가 아닙니다. 고치십시오.</translation>
    </message>
    <message>
        <source>the listener gave no pseudonym. Fill one in.</source>
        <translation>청취자가 가명을 입력하지 않았습니다. 가명을 채워 넣으십시오.</translation>
    </message>
    <message>
        <source>{}: this is no result of the remote test, so it is left out.</source>
        <translation>{}: 원격 평가의 결과가 아니므로 제외합니다.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not an overruling. Write kept or excluded, or leave the cell empty.</source>
        <translation>&apos;{}&apos;은(는) 번복 값이 아닙니다. kept 또는 excluded를 쓰거나 칸을 비워 두십시오.</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>뒤로</translation>
    </message>
    <message>
        <source>Backspace returns to the trial before this one.</source>
        <translation>Backspace 키를 누르면 바로 앞 시행으로 돌아갑니다.</translation>
    </message>
    <message>
        <source>After a slip, you can go back one trial.</source>
        <translation>실수했다면 한 시행 뒤로 돌아갈 수 있습니다.</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>스펙트로그램</translation>
    </message>
    <message>
        <source>Less the reference</source>
        <translation>원음과의 차이</translation>
    </message>
    <message>
        <source>This is shown for a version that follows a reference in time.</source>
        <translation>원음과 시간이 맞는 버전에서 표시됩니다.</translation>
    </message>
    <message>
        <source>The session is finished</source>
        <translation>세션이 끝났습니다</translation>
    </message>
    <message>
        <source>The session was interrupted</source>
        <translation>세션이 중단되었습니다</translation>
    </message>
    <message>
        <source>All grades so far are saved, and the test can go on where it stopped.</source>
        <translation>지금까지의 점수는 모두 저장되었으며, 멈춘 곳에서 이어서 할 수 있습니다.</translation>
    </message>
    <message>
        <source>Trials have been submitted, so only texts can change. Pilot runs fix nothing: mark them under Panel.</source>
        <translation>제출된 시행이 있으므로 문구만 바꿀 수 있습니다. 예비 평가는 설계를 고정하지 않으니 패널에서 표시하십시오.</translation>
    </message>
    <message>
        <source>Their trials</source>
        <translation>이 청취자의 시행</translation>
    </message>
    <message>
        <source>Reopen the trial…</source>
        <translation>시행 다시 열기…</translation>
    </message>
    <message>
        <source>Rename the listener…</source>
        <translation>청취자 이름 바꾸기…</translation>
    </message>
    <message>
        <source>The listener&apos;s pseudonym</source>
        <translation>청취자의 가명</translation>
    </message>
    <message>
        <source>Consent and instructions as they saw them…</source>
        <translation>청취자가 본 동의서와 안내문…</translation>
    </message>
    <message>
        <source>Mark as a pilot run…</source>
        <translation>예비 평가로 표시…</translation>
    </message>
    <message>
        <source>Pilot run</source>
        <translation>예비 평가</translation>
    </message>
    <message>
        <source>Their grades are kept, but count nowhere and do not fix the design.</source>
        <translation>점수는 보관하지만 어디에도 집계하지 않으며 설계를 고정하지 않습니다.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>더 보기</translation>
    </message>
    <message>
        <source>Choose a listener</source>
        <translation>청취자를 선택하십시오</translation>
    </message>
    <message>
        <source>Reopen trial %1</source>
        <translation>시행 %1 다시 열기</translation>
    </message>
    <message>
        <source>The answer is kept but no longer counts, and their next session gives the trial again.</source>
        <translation>응답은 보관하지만 더 이상 집계하지 않으며, 다음 세션에서 이 시행을 다시 제시합니다.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>설명서</translation>
    </message>
    <message>
        <source>A folder with a file for each item</source>
        <translation>음원마다 파일이 하나씩 있는 폴더</translation>
    </message>
    <message>
        <source>The reference, low-passed</source>
        <translation>저역 통과한 원음</translation>
    </message>
    <message>
        <source>The reference, through a filter file</source>
        <translation>필터 파일을 거친 원음</translation>
    </message>
    <message>
        <source>Made from</source>
        <translation>만드는 방법</translation>
    </message>
    <message>
        <source>Cutoff</source>
        <translation>차단 주파수</translation>
    </message>
    <message>
        <source>Add a condition</source>
        <translation>조건 추가</translation>
    </message>
    <message>
        <source>The reason, if you want the report to print one:</source>
        <translation>보고서에 실을 사유(선택):</translation>
    </message>
    <message>
        <source>The reason, which the report prints:</source>
        <translation>보고서에 실을 사유:</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>파형</translation>
    </message>
    <message>
        <source>Excluded: %1</source>
        <translation>제외됨: %1</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>레벨</translation>
    </message>
    <message>
        <source>A condition…</source>
        <translation>조건…</translation>
    </message>
    <message>
        <source>Exclude the item…</source>
        <translation>음원 제외…</translation>
    </message>
    <message>
        <source>Take the item back in</source>
        <translation>음원 다시 포함</translation>
    </message>
    <message>
        <source>Exclude the condition…</source>
        <translation>조건 제외…</translation>
    </message>
    <message>
        <source>Take the condition back in</source>
        <translation>조건 다시 포함</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>제외</translation>
    </message>
    <message>
        <source>&apos;%1&apos; leaves the sessions and the results of every part. Its grades are kept, and you can take it back in.</source>
        <translation>&apos;%1&apos;을(를) 모든 파트의 세션과 결과에서 뺍니다. 점수는 보관하며, 다시 포함할 수 있습니다.</translation>
    </message>
    <message>
        <source>Listeners have begun. You can still replace, add, rename and exclude, and each change goes on record.</source>
        <translation>청취가 시작되었습니다. 교체, 추가, 이름 변경, 제외는 계속할 수 있으며 모두 기록에 남습니다.</translation>
    </message>
    <message>
        <source>Amend the study…</source>
        <translation>연구 수정…</translation>
    </message>
    <message>
        <source>Lower all by %1 dB, to leave room for the listeners&apos; trim</source>
        <translation>청취자가 레벨을 올릴 수 있도록 모두 %1 dB 낮추기</translation>
    </message>
    <message>
        <source>The table…</source>
        <translation>표…</translation>
    </message>
    <message>
        <source>The figures…</source>
        <translation>그림…</translation>
    </message>
    <message>
        <source>The chosen rows are drawn together. Ctrl or Shift chooses several.</source>
        <translation>선택한 행을 함께 그립니다. Ctrl 또는 Shift로 여러 행을 선택하십시오.</translation>
    </message>
    <message>
        <source>Export a remote test for webMUSHRA…</source>
        <translation>webMUSHRA용 원격 평가 내보내기…</translation>
    </message>
    <message>
        <source>Screening: %1</source>
        <translation>선별: %1</translation>
    </message>
    <message>
        <source>Listeners may go back one trial</source>
        <translation>청취자가 한 시행 뒤로 돌아갈 수 있음</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>메시지</translation>
    </message>
    <message>
        <source>In the study</source>
        <translation>연구에서 발견된 문제</translation>
    </message>
    <message>
        <source>Nothing is amiss.</source>
        <translation>문제가 없습니다.</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>도구</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>점검</translation>
    </message>
    <message>
        <source>Listeners and options</source>
        <translation>청취자와 옵션</translation>
    </message>
    <message>
        <source>Part {} comes first in the remote test, as webMUSHRA can lose the votes of a MOS test that follows another method.</source>
        <translation>webMUSHRA는 다른 방법 뒤에 오는 MOS 평가의 응답을 잃을 수 있으므로, 원격 평가에서는 파트 {}을(를) 맨 앞에 둡니다.</translation>
    </message>
    <message>
        <source>{}: its first row lacks the heading &apos;{}&apos;. Import the file as webMUSHRA wrote it.</source>
        <translation>{}: 첫 행에 머리글 &apos;{}&apos;이(가) 없습니다. webMUSHRA가 쓴 파일을 그대로 가져오십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a whole number of milliseconds. Correct it.</source>
        <translation>&apos;{}&apos;은(는) 밀리초 단위의 정수가 아닙니다. 고치십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not like &apos;opus64=Opus at 64 kbit/s&apos;. Write it so.</source>
        <translation>&apos;{}&apos;은(는) &apos;opus64=Opus at 64 kbit/s&apos;와 같은 형식이 아닙니다. 이 형식으로 쓰십시오.</translation>
    </message>
    <message>
        <source>{}: it cannot tell how the items vary, so it speaks only of its own. Leave out --items, or state the spreads.</source>
        <translation>{}: 음원 간 변동을 알 수 없으므로 그 안의 음원에 대해서만 말할 수 있습니다. --items를 빼거나 표준편차를 직접 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: its scale runs from {} to {}, so no difference can be {}. Give a smaller one.</source>
        <translation>{}: 척도가 {}~{}이므로 차이가 {}일 수 없습니다. 더 작은 값을 지정하십시오.</translation>
    </message>
    <message>
        <source>Export the table of results</source>
        <translation>결과 표 내보내기</translation>
    </message>
    <message>
        <source>%1 has no grades to take spreads from. Choose another pilot.</source>
        <translation>%1에는 표준편차를 구할 점수가 없습니다. 다른 예비 평가를 선택하십시오.</translation>
    </message>
    <message>
        <source>The panel size now goes by %1.</source>
        <translation>이제 패널 크기는 %1을(를) 기준으로 합니다.</translation>
    </message>
    <message>
        <source>This goes by &apos;{}&apos;. --part or --attribute chooses another.</source>
        <translation>&apos;{}&apos;을(를) 기준으로 합니다. 다른 것은 --part나 --attribute로 선택하십시오.</translation>
    </message>
    <message>
        <source>Spreads from {} and {} are rough, so plan for more than this.</source>
        <translation>{}과 {}에서 구한 표준편차는 부정확하므로 이보다 넉넉히 계획하십시오.</translation>
    </message>
    <message>
        <source>With {} of {}, even a faultless listener cannot be told from one who guesses; that takes {}.</source>
        <translation>{1}의 {0}로는 모두 맞힌 청취자도 추측한 청취자와 구별할 수 없습니다. 구별하려면 {2}번이 필요합니다.</translation>
    </message>
    <message>
        <source>3.5 kHz anchor</source>
        <translation>3.5 kHz 앵커</translation>
    </message>
    <message>
        <source>7 kHz anchor</source>
        <translation>7 kHz 앵커</translation>
    </message>
    <message>
        <source>A display name or a place in the order is given for {}, but no condition is called so.</source>
        <translation>{}의 표시 이름이나 순서가 지정되었지만 그런 이름의 조건이 없습니다.</translation>
    </message>
    <message>
        <source>Authors</source>
        <translation>저자</translation>
    </message>
    <message>
        <source>Headphones</source>
        <translation>헤드폰</translation>
    </message>
    <message>
        <source>Loudspeakers</source>
        <translation>스피커</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>청취실</translation>
    </message>
    <message>
        <source>Listeners&apos; expertise</source>
        <translation>청취자의 숙련도</translation>
    </message>
    <message>
        <source>{:+.2f} dB, to an assumed {:.1f} {}</source>
        <translation>{:+.2f} dB, 가정값 {:.1f} {}에 맞춤</translation>
    </message>
    <message>
        <source>d′ is that of an unbiased listener with independent observations.</source>
        <translation>d′은 편향이 없고 관찰이 서로 독립인 청취자를 가정한 값입니다.</translation>
    </message>
    <message>
        <source>P.808&apos;s rule on the spread of votes was skipped: it needs {} from a listener.</source>
        <translation>응답의 산포에 관한 P.808 규칙은 건너뛰었습니다. 청취자마다 응답 {}개가 필요합니다.</translation>
    </message>
    <message>
        <source>P.808&apos;s rule on the spread of votes was skipped: most listeners&apos; votes hardly vary, so the material may not.</source>
        <translation>응답의 산포에 관한 P.808 규칙은 건너뛰었습니다. 청취자 대부분의 응답이 거의 일정하므로 자료 자체에 차이가 없을 수 있습니다.</translation>
    </message>
    <message>
        <source>gave votes with a variance below {}, as in P.808</source>
        <translation>응답의 분산이 {} 미만인 경우(P.808)</translation>
    </message>
    <message>
        <source>The votes have a variance of {:.2f} (the least is {}).</source>
        <translation>응답의 분산이 {:.2f}입니다(하한 {}).</translation>
    </message>
    <message>
        <source>correlated below {} with the rest of the panel</source>
        <translation>나머지 패널과의 상관이 {} 미만인 경우</translation>
    </message>
    <message>
        <source>The correlation with the panel is {:.2f} (the least is {}).</source>
        <translation>패널과의 상관이 {:.2f}입니다(하한 {}).</translation>
    </message>
    <message>
        <source>There were no gold or trap trials to screen by.</source>
        <translation>선별에 쓸 골드·함정 시행이 없었습니다.</translation>
    </message>
    <message>
        <source>a full-scale sine is assumed to be {:.1f} dB SPL ({:.3g} Pa RMS, {:.3g} Pa peak) {}</source>
        <translation>풀스케일 사인파를 {:.1f} dB SPL({:.3g} Pa RMS, {:.3g} Pa 피크)로 가정, {}</translation>
    </message>
    <message>
        <source>Each listener&apos;s screening.</source>
        <translation>청취자별 선별 결과.</translation>
    </message>
    <message>
        <source>Agreement r is Pearson&apos;s r with, and deviation the mean distance from, the mean of the other listeners who are kept.</source>
        <translation>일치도 r은 포함된 다른 청취자들의 평균과의 피어슨 상관계수이고, 편차는 그 평균과의 평균 거리입니다.</translation>
    </message>
    <message>
        <source>Each listener&apos;s performance, after eGauge. Higher is better.</source>
        <translation>eGauge를 참고한 청취자별 수행도. 높을수록 좋습니다.</translation>
    </message>
    <message>
        <source>The items.</source>
        <translation>음원.</translation>
    </message>
    <message>
        <source>What was done to the audio.</source>
        <translation>오디오에 적용한 처리.</translation>
    </message>
    <message>
        <source>The results of each item.</source>
        <translation>음원별 결과.</translation>
    </message>
    <message>
        <source>Pairs of conditions</source>
        <translation>조건 쌍</translation>
    </message>
    <message>
        <source>Two-sided {}.</source>
        <translation>양측 {}.</translation>
    </message>
    <message>
        <source>The differences in the mixed model.</source>
        <translation>혼합 모형에서의 차이.</translation>
    </message>
    <message>
        <source>How well each condition can be told from the reference.</source>
        <translation>각 조건이 원음과 구별되는 정도.</translation>
    </message>
    <message>
        <source>Equivalence within ±{}.</source>
        <translation>±{} 이내의 동등성.</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>평가 환경</translation>
    </message>
    <message>
        <source>The circumstances of the test.</source>
        <translation>평가 여건.</translation>
    </message>
    <message>
        <source>The playback, as Auricle recorded it.</source>
        <translation>Auricle이 기록한 재생 환경.</translation>
    </message>
    <message>
        <source>Listeners in the booth and remote ones.</source>
        <translation>부스 청취자와 원격 청취자.</translation>
    </message>
    <message>
        <source>Medians, hinges and bootstrap intervals.</source>
        <translation>중앙값, 힌지, 부트스트랩 구간.</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>검정</translation>
    </message>
    <message>
        <source>Repeated-measures analysis of variance.</source>
        <translation>반복측정 분산분석.</translation>
    </message>
    <message>
        <source>F, df and p belong to the test that is named, which is chosen by BS.1534-3 attachment 4. Partial η² and Huynh and Feldt&apos;s ε are univariate.</source>
        <translation>F, df, p는 표시된 검정의 값이며, 검정은 BS.1534-3 부록 4에 따라 선택합니다. 부분 η²과 Huynh-Feldt ε은 일변량 값입니다.</translation>
    </message>
    <message>
        <source>Where the grades vary, by the mixed model.</source>
        <translation>혼합 모형으로 본 점수 변동의 원인.</translation>
    </message>
    <message>
        <source>Differences by {}, two-sided. The conditions run from the best down; each names its row and the column below it.</source>
        <translation>{}에 따른 차이(양측). 조건은 좋은 순서이며, 각 이름은 그 행과 아래 열을 가리킵니다.</translation>
    </message>
    <message>
        <source>The panel beside the objective scores.</source>
        <translation>패널 점수와 객관적 점수.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>주요 결과</translation>
    </message>
    <message>
        <source>What was changed after the study had begun.</source>
        <translation>연구 시작 후에 바뀐 사항.</translation>
    </message>
    <message>
        <source>Appendix to {}</source>
        <translation>{} 부록</translation>
    </message>
    <message>
        <source>Appendix</source>
        <translation>부록</translation>
    </message>
    <message>
        <source>every listener is excluded</source>
        <translation>모든 청취자가 제외되었습니다</translation>
    </message>
    <message>
        <source>more than {} conditions cannot be told apart by colour and shape</source>
        <translation>조건이 {}개를 넘으면 색과 모양으로 구별할 수 없습니다</translation>
    </message>
    <message>
        <source>there are neither repeats nor a panel&apos;s grades to agree with</source>
        <translation>반복 시행도, 비교할 패널 점수도 없습니다</translation>
    </message>
    <message>
        <source>The results rest on {} and {}.</source>
        <translation>결과는 {}과 {}에 근거합니다.</translation>
    </message>
    <message>
        <source>A difference that was not shown may still exist.</source>
        <translation>입증되지 않은 차이도 실제로는 있을 수 있습니다.</translation>
    </message>
    <message>
        <source>{} ({}; {} {})</source>
        <translation>{}({}; {} {})</translation>
    </message>
    <message>
        <source>The one system was {}.</source>
        <translation>유일한 시스템은 {}입니다.</translation>
    </message>
    <message>
        <source>Of {}, the best mean was that of {}, and the worst that of {}.</source>
        <translation>{} 중 평균이 가장 좋은 것은 {}, 가장 나쁜 것은 {}입니다.</translation>
    </message>
    <message>
        <source>The panel is too small to tell which of them differ.</source>
        <translation>패널이 너무 작아 어느 것이 서로 다른지 알 수 없습니다.</translation>
    </message>
    <message>
        <source>{} was significantly better than every other system.</source>
        <translation>{}은(는) 다른 모든 시스템보다 유의하게 좋았습니다.</translation>
    </message>
    <message>
        <source>{} was not shown to be better than {}.</source>
        <translation>{}이(가) {}보다 좋다는 것은 입증되지 않았습니다.</translation>
    </message>
    <message>
        <source>{} of the {} pairs of systems differed significantly.</source>
        <translation>시스템 {1}쌍 중 {0}쌍에서 차이가 유의했습니다.</translation>
    </message>
    <message>
        <source>These figures are the mixed model&apos;s.</source>
        <translation>이 수치는 혼합 모형의 값입니다.</translation>
    </message>
    <message>
        <source>That holds for these items; for other items too, the mixed model shows a difference in {} of {}.</source>
        <translation>이는 이 음원들에 대한 결과입니다. 다른 음원까지 고려하는 혼합 모형에서는 {1} 중 {0}개에서 차이가 나타납니다.</translation>
    </message>
    <message>
        <source>No difference from the reference was shown for {}.</source>
        <translation>{}은(는) 원음과의 차이가 입증되지 않았습니다.</translation>
    </message>
    <message>
        <source>{} above {}</source>
        <translation>{} &gt; {}</translation>
    </message>
    <message>
        <source>On these items, listeners put {}.</source>
        <translation>이 음원들에서 청취자의 선호는 다음과 같았습니다: {}.</translation>
    </message>
    <message>
        <source>No preference was shown for {}.</source>
        <translation>{}에서는 선호가 입증되지 않았습니다.</translation>
    </message>
    <message>
        <source>{} ({:.0f} % right)</source>
        <translation>{}(정답률 {:.0f} %)</translation>
    </message>
    <message>
        <source>{} (at most {:.0f} % right)</source>
        <translation>{}(정답률 최대 {:.0f} %)</translation>
    </message>
    <message>
        <source>Listeners told {} from the reference.</source>
        <translation>청취자는 {}을(를) 원음과 구별했습니다.</translation>
    </message>
    <message>
        <source>The share of right answers was shown to lie below {} for {}.</source>
        <translation>{1}의 정답률은 {0} 미만임이 입증되었습니다.</translation>
    </message>
    <message>
        <source>{} against {}</source>
        <translation>{} 대 {}</translation>
    </message>
    <message>
        <source>Nothing was shown to be equivalent within ±{}.</source>
        <translation>±{} 이내의 동등성이 입증된 것은 없습니다.</translation>
    </message>
    <message>
        <source>Equivalence within ±{} was shown for {}.</source>
        <translation>±{} 이내의 동등성이 {}에서 입증되었습니다.</translation>
    </message>
    <message>
        <source>Votes at least {} standard deviations from their condition&apos;s mean were left out, {} in all.</source>
        <translation>조건 평균에서 표준편차의 {}배 이상 떨어진 응답은 제외했습니다(모두 {}).</translation>
    </message>
    <message>
        <source>The method was that of &apos;{}&apos;.</source>
        <translation>방법은 &apos;{}&apos;와(과) 같습니다.</translation>
    </message>
    <message>
        <source>listener</source>
        <translation>청취자</translation>
    </message>
    <message>
        <source>listener × condition</source>
        <translation>청취자 × 조건</translation>
    </message>
    <message>
        <source>item × condition</source>
        <translation>음원 × 조건</translation>
    </message>
    <message>
        <source>listener × item</source>
        <translation>청취자 × 음원</translation>
    </message>
    <message>
        <source>residual</source>
        <translation>잔차</translation>
    </message>
    <message>
        <source>SE</source>
        <translation>표준오차</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>요인</translation>
    </message>
    <message>
        <source>Variance</source>
        <translation>분산</translation>
    </message>
    <message>
        <source>The model uses {} by {} on {}.</source>
        <translation>모형은 {1}이 {2}에 준 {0}를 사용합니다.</translation>
    </message>
    <message>
        <source>It leaves out {}.</source>
        <translation>{}은(는) 모형에서 제외됩니다.</translation>
    </message>
    <message>
        <source>Effect of condition: F({}, {:.1f}) = {:.2f}, {}.</source>
        <translation>조건의 효과: F({}, {:.1f}) = {:.2f}, {}.</translation>
    </message>
    <message>
        <source>The plain figures describe these grades; the mixed model says what other listeners would give this one item.</source>
        <translation>단순 통계는 이 점수들을 요약하고, 혼합 모형은 다른 청취자가 이 음원 하나에 줄 점수를 추정합니다.</translation>
    </message>
    <message>
        <source>The plain figures describe only the grades that were given, so gaps can bias them; the mixed model allows for the gaps, and says what to expect of other listeners and other items.</source>
        <translation>단순 통계는 실제로 매긴 점수만 요약하므로 결측 때문에 편향될 수 있습니다. 혼합 모형은 결측을 감안하여 다른 청취자와 다른 음원에서 기대할 결과를 추정합니다.</translation>
    </message>
    <message>
        <source>The plain figures and their tests hold for these items; the mixed model says what to expect of other listeners and other items.</source>
        <translation>단순 통계와 그 검정은 이 음원들에 대해 성립하고, 혼합 모형은 다른 청취자와 다른 음원에서 기대할 결과를 추정합니다.</translation>
    </message>
    <message>
        <source>A linear model had condition as its only effect, as the design allows no random one.</source>
        <translation>설계상 임의효과를 둘 수 없어 조건만을 효과로 하는 선형 모형을 사용했습니다.</translation>
    </message>
    <message>
        <source>A linear mixed model, with condition as the fixed effect and random effects of {}, was fitted by REML.</source>
        <translation>조건을 고정효과로, {}을(를) 임의효과로 하는 선형 혼합 모형을 REML로 적합했습니다.</translation>
    </message>
    <message>
        <source>Its marginal means and their differences have Satterthwaite&apos;s degrees of freedom, and the differences {}&apos;s correction.</source>
        <translation>주변 평균과 그 차이에는 Satterthwaite 자유도를 쓰고, 차이에는 {} 보정을 적용했습니다.</translation>
    </message>
    <message>
        <source>Holds for</source>
        <translation>적용 범위</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>동등</translation>
    </message>
    <message>
        <source>these items</source>
        <translation>이 음원들</translation>
    </message>
    <message>
        <source>other items too</source>
        <translation>다른 음원까지</translation>
    </message>
    <message>
        <source>untestable</source>
        <translation>검정 불가</translation>
    </message>
    <message>
        <source>Share right at most</source>
        <translation>정답률 상한</translation>
    </message>
    <message>
        <source>d′ at most</source>
        <translation>d′ 상한</translation>
    </message>
    <message>
        <source>Within the margin</source>
        <translation>허용 한계 이내</translation>
    </message>
    <message>
        <source>The upper limits are one-sided, at {}. A result near guessing shows no more than that the share lies below its limit.</source>
        <translation>상한은 {} 단측 한계입니다. 추측 수준에 가까운 결과는 정답률이 그 상한보다 낮다는 것만 보여 줍니다.</translation>
    </message>
    <message>
        <source>Equivalence within ±{} was tested by two one-sided t-tests at α = {}, uncorrected for their number: on the listeners&apos; means for these items, and in the mixed model, with the reference where needed, for other items too.</source>
        <translation>±{} 이내의 동등성은 α = {}에서 두 번의 단측 t 검정으로 검정했으며 다중 비교 보정은 하지 않았습니다. 이 음원들에 대해서는 청취자별 평균을, 다른 음원까지에 대해서는 (필요하면 원음을 포함한) 혼합 모형을 사용했습니다.</translation>
    </message>
    <message>
        <source>A full-scale sine was taken as {:g} dB SPL, as stated.</source>
        <translation>지정된 대로 풀스케일 사인파를 {:g} dB SPL로 두었습니다.</translation>
    </message>
    <message>
        <source>No level was stated, so a full-scale sine was assumed to be {:g} dB SPL, and {:g} dB for PEAQ.</source>
        <translation>레벨이 지정되지 않아 풀스케일 사인파를 {:g} dB SPL로, PEAQ에서는 {:g} dB로 가정했습니다.</translation>
    </message>
    <message>
        <source>the mixed model&apos;s t-tests with {}&apos;s correction</source>
        <translation>혼합 모형의 t 검정({} 보정)</translation>
    </message>
    <message>
        <source>not shown</source>
        <translation>입증되지 않음</translation>
    </message>
    <message>
        <source>Discrimination and reliability need repeated trials. These measures follow the idea of eGauge (ITU-R BS.2300), may differ from its figures, and exclude nobody.</source>
        <translation>변별력과 신뢰도에는 반복 시행이 필요합니다. 이 지표는 eGauge(ITU-R BS.2300)의 발상을 따르지만 그 수치와 다를 수 있으며, 누구도 제외하지 않습니다.</translation>
    </message>
    <message>
        <source>Friedman&apos;s test on the listeners&apos; means of {} votes: χ²({}) = {:.2f}, {}, Kendall&apos;s W = {:.2f}.</source>
        <translation>응답 {}개의 청취자별 평균에 대한 Friedman 검정: χ²({}) = {:.2f}, {}, Kendall의 W = {:.2f}.</translation>
    </message>
    <message>
        <source>more than {} listeners</source>
        <translation>{}명이 넘는 청취자</translation>
    </message>
    <message>
        <source>One item says nothing of other items.</source>
        <translation>음원 하나로는 다른 음원에 대해 알 수 없습니다.</translation>
    </message>
    <message>
        <source>To show that it holds for other items too takes {}.</source>
        <translation>다른 음원에서도 성립함을 보이려면 {}이 필요합니다.</translation>
    </message>
    <message>
        <source>More listeners cannot show that it holds for other items too: with {} the power stays at about {}.</source>
        <translation>청취자를 늘려도 다른 음원에서 성립함은 보일 수 없습니다. {}로는 검정력이 약 {}에 머뭅니다.</translation>
    </message>
    <message>
        <source>That takes at least {}.</source>
        <translation>그러려면 적어도 {}가 필요합니다.</translation>
    </message>
    <message>
        <source>Standard deviations: {:.2g} for listener × condition, {:.2g} for item × condition and {:.2g} for a single grade.</source>
        <translation>표준편차: 청취자 × 조건 {:.2g}, 음원 × 조건 {:.2g}, 개별 점수 {:.2g}.</translation>
    </message>
    <message>
        <source>To find a difference of {:g} on these items with {} power takes {}.</source>
        <translation>이 음원들에서 {:g}의 차이를 검정력 {}로 찾으려면 {}이 필요합니다.</translation>
    </message>
    <message>
        <source>With {} the power is {} for these items and {} for other items.</source>
        <translation>{}일 때 검정력은 이 음원들에서 {}, 다른 음원까지는 {}입니다.</translation>
    </message>
    <message>
        <source>With {} the power is {}.</source>
        <translation>{}일 때 검정력은 {}입니다.</translation>
    </message>
    <message>
        <source>That panel would need {}.</source>
        <translation>그 패널에는 {}가 필요합니다.</translation>
    </message>
    <message>
        <source>No number of items makes up for so few listeners.</source>
        <translation>청취자가 이렇게 적으면 음원을 아무리 늘려도 부족합니다.</translation>
    </message>
    <message>
        <source>none enough</source>
        <translation>도달 불가</translation>
    </message>
    <message>
        <source>Listeners, for these items</source>
        <translation>청취자 수(이 음원들)</translation>
    </message>
    <message>
        <source>Listeners, for other items too</source>
        <translation>청취자 수(다른 음원까지)</translation>
    </message>
    <message>
        <source>Highest power</source>
        <translation>최대 검정력</translation>
    </message>
    <message>
        <source>To tell a share of {} from guessing with {} power takes {} of a condition, of which {} must agree.</source>
        <translation>비율 {}를 검정력 {}로 추측과 구별하려면 조건마다 {}가 필요하고, 그중 {}번이 일치해야 합니다.</translation>
    </message>
    <message>
        <source>Some larger numbers fall short again; all from {} on are enough.</source>
        <translation>그보다 큰 수 중에도 부족한 경우가 있으며, {}번부터는 모두 충분합니다.</translation>
    </message>
    <message>
        <source>To tell a share of {} from guessing takes more than {} trials.</source>
        <translation>비율 {}를 추측과 구별하려면 {}번이 넘는 시행이 필요합니다.</translation>
    </message>
    <message>
        <source>With {} no result is significant.</source>
        <translation>{}로는 어떤 결과도 유의하지 않습니다.</translation>
    </message>
    <message>
        <source>Listeners can share the trials only if they hear alike.</source>
        <translation>청취 능력이 비슷한 청취자끼리만 시행을 나눌 수 있습니다.</translation>
    </message>
    <message>
        <source>Table {}. {}</source>
        <translation>표 {}. {}</translation>
    </message>
    <message>
        <source>multivariate</source>
        <translation>다변량</translation>
    </message>
    <message>
        <source>Model&apos;s mean</source>
        <translation>모형 평균</translation>
    </message>
    <message>
        <source>Model&apos;s {}</source>
        <translation>모형 {}</translation>
    </message>
    <message>
        <source>Discrimination</source>
        <translation>변별력</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>신뢰도</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>일치도</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>기재되지 않음</translation>
    </message>
    <message>
        <source>Circumstance</source>
        <translation>항목</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>내용</translation>
    </message>
    <message>
        <source>Dates of testing (UTC)</source>
        <translation>평가 일자 (UTC)</translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation>기록되지 않음</translation>
    </message>
    <message>
        <source>Headphones or loudspeakers</source>
        <translation>헤드폰 또는 스피커</translation>
    </message>
    <message>
        <source>There is no test of equivalence for these scores.</source>
        <translation>이 점수에는 동등성 검정이 없습니다.</translation>
    </message>
    <message>
        <source>The experimenter has excluded every listener.</source>
        <translation>실험자가 모든 청취자를 제외했습니다.</translation>
    </message>
    <message>
        <source>The panel is too small for the contrasts to show even a large difference, so they have no letters. Pooled intervals look tighter than such a panel warrants.</source>
        <translation>패널이 너무 작아 대비로는 큰 차이도 보일 수 없으므로 문자를 붙이지 않습니다. 합동 구간은 이런 패널이 뒷받침하는 것보다 좁아 보입니다.</translation>
    </message>
    <message>
        <source>A contrast uses only the items on which a listener rated both conditions. That of {} and {} uses the fewest, {} of their {} votes.</source>
        <translation>대비에는 청취자가 두 조건을 모두 평가한 음원만 사용합니다. {0}와(과) {1}의 대비가 가장 적어, 응답 {3}개 중 {2}개를 사용합니다.</translation>
    </message>
    <message>
        <source>A contrast needs two listeners who rated both conditions on one item, so {} went untested{}.</source>
        <translation>대비에는 한 음원에서 두 조건을 모두 평가한 청취자가 두 명 필요하므로 {}는 검정하지 않았습니다{}.</translation>
    </message>
    <message>
        <source>The margin of {} spans the whole scale, so equivalence was not tested.</source>
        <translation>허용 한계 {}이(가) 척도 전체에 걸치므로 동등성을 검정하지 않았습니다.</translation>
    </message>
    <message>
        <source>Equivalence was not tested: in ABX the margin is a share above guessing, such as 0.1 for 60 % right.</source>
        <translation>동등성을 검정하지 않았습니다. ABX에서 허용 한계는 추측 수준을 넘는 비율입니다(예: 정답률 60 %는 0.1).</translation>
    </message>
    <message>
        <source>only the reference and the anchors were rated</source>
        <translation>원음과 앵커만 평가되었습니다</translation>
    </message>
    <message>
        <source>there are too few listeners or votes</source>
        <translation>청취자나 응답이 너무 적습니다</translation>
    </message>
    <message>
        <source>the panel has too many listeners, items and conditions at once</source>
        <translation>패널의 청취자, 음원, 조건이 한꺼번에 너무 많습니다</translation>
    </message>
    <message>
        <source>listeners and items explain the scores with no error left over</source>
        <translation>점수가 청취자와 음원만으로 오차 없이 설명됩니다</translation>
    </message>
    <message>
        <source>Fitting the mixed model</source>
        <translation>혼합 모형 적합 중</translation>
    </message>
    <message>
        <source>There is no mixed model, as {}.</source>
        <translation>혼합 모형이 없습니다: {}.</translation>
    </message>
    <message>
        <source>There is no ANOVA or Friedman test: they need two listeners who rated every condition on one item.</source>
        <translation>분산분석과 Friedman 검정이 없습니다. 한 음원에서 모든 조건을 평가한 청취자가 두 명 필요합니다.</translation>
    </message>
    <message>
        <source>There is no Friedman test: it needs two listeners who rated every condition on one item.</source>
        <translation>Friedman 검정이 없습니다. 한 음원에서 모든 조건을 평가한 청취자가 두 명 필요합니다.</translation>
    </message>
    <message>
        <source>Friedman&apos;s test leaves out {} who did not rate every condition on any item.</source>
        <translation>Friedman 검정에서는 어느 음원에서도 모든 조건을 평가하지 않은 {}을 제외합니다.</translation>
    </message>
    <message>
        <source>{}: a pilot needs two listeners whose grades of two systems differ, the reference and the anchors aside. Give a larger one, or state the spreads.</source>
        <translation>{}: 예비 평가에는 원음과 앵커를 뺀 두 시스템에 서로 다른 점수를 준 청취자가 두 명 필요합니다. 더 큰 예비 평가를 지정하거나 표준편차를 직접 지정하십시오.</translation>
    </message>
    <message>
        <source>Screening would leave nobody, so the results are unscreened: they lack only those whom the experimenter excluded.</source>
        <translation>선별하면 아무도 남지 않으므로 선별하지 않은 결과입니다. 실험자가 제외한 청취자만 빠져 있습니다.</translation>
    </message>
    <message>
        <source>Votes at least {} standard deviations from their condition&apos;s mean are left out: {} of {}.</source>
        <translation>조건 평균에서 표준편차의 {0}배 이상 떨어진 응답은 제외합니다: {2} 중 {1}.</translation>
    </message>
    <message>
        <source>the display name of &apos;{}&apos; is empty. Give one, or remove the line.</source>
        <translation>&apos;{}&apos;의 표시 이름이 비어 있습니다. 이름을 쓰거나 그 줄을 지우십시오.</translation>
    </message>
    <message>
        <source>plain</source>
        <translation>단순</translation>
    </message>
    <message>
        <source>All (mixed model)</source>
        <translation>전체 (혼합 모형)</translation>
    </message>
    <message>
        <source>%1 (mixed model)</source>
        <translation>%1 (혼합 모형)</translation>
    </message>
    <message>
        <source>Variance of the votes</source>
        <translation>응답의 분산</translation>
    </message>
    <message>
        <source>After eGauge; higher is better</source>
        <translation>eGauge 참고, 높을수록 좋음</translation>
    </message>
    <message>
        <source>For the report</source>
        <translation>보고서 정보</translation>
    </message>
    <message>
        <source>Order by mean, the best first</source>
        <translation>평균이 좋은 순서로 정렬</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>위로</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>아래로</translation>
    </message>
    <message>
        <source>Display names</source>
        <translation>표시 이름</translation>
    </message>
    <message>
        <source>Name in figures and reports</source>
        <translation>그림과 보고서에 쓸 이름</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>조건</translation>
    </message>
    <message>
        <source>Studies and ratings</source>
        <translation>연구 및 평가 점수</translation>
    </message>
    <message>
        <source>Difference to find</source>
        <translation>찾으려는 차이</translation>
    </message>
    <message>
        <source>From this study&apos;s grades and pilot runs</source>
        <translation>이 연구의 점수와 예비 평가에서</translation>
    </message>
    <message>
        <source>From another study or a table…</source>
        <translation>다른 연구나 표에서…</translation>
    </message>
    <message>
        <source>Choose a pilot</source>
        <translation>예비 평가 선택</translation>
    </message>
    <message>
        <source>State them…</source>
        <translation>직접 지정…</translation>
    </message>
    <message>
        <source>Spreads</source>
        <translation>산포</translation>
    </message>
    <message>
        <source>Panel size</source>
        <translation>패널 크기</translation>
    </message>
    <message>
        <source>Assumed, until you choose a pilot.</source>
        <translation>예비 평가를 선택하기 전까지는 가정값입니다.</translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation>%1 기준.</translation>
    </message>
    <message>
        <source>Listener × condition</source>
        <translation>청취자 × 조건</translation>
    </message>
    <message>
        <source>Item × condition</source>
        <translation>음원 × 조건</translation>
    </message>
    <message>
        <source>A single grade</source>
        <translation>개별 점수</translation>
    </message>
    <message>
        <source>Standard deviations</source>
        <translation>표준편차</translation>
    </message>
    <message>
        <source>As stated.</source>
        <translation>지정한 값.</translation>
    </message>
    <message>
        <source>It depends on the items, so add material first.</source>
        <translation>음원에 따라 달라지므로 먼저 자료를 추가하십시오.</translation>
    </message>
    <message>
        <source>Each listener gets %1 of a condition.</source>
        <translation>청취자마다 조건당 %1를 받습니다.</translation>
    </message>
    <message>
        <source>Upright</source>
        <translation>세로형</translation>
    </message>
    <message>
        <source>eGauge</source>
        <translation>eGauge</translation>
    </message>
    <message>
        <source>Equivalence</source>
        <translation>동등성</translation>
    </message>
    <message>
        <source>Detectability</source>
        <translation>검출력</translation>
    </message>
    <message>
        <source>MOS tests: least variance of a listener&apos;s votes</source>
        <translation>MOS 평가: 청취자 응답의 최소 분산</translation>
    </message>
    <message>
        <source>MOS tests: least correlation with the panel</source>
        <translation>MOS 평가: 패널과의 최소 상관</translation>
    </message>
    <message>
        <source>MOS tests: leave out votes far from their condition&apos;s mean</source>
        <translation>MOS 평가: 조건 평균에서 먼 응답 제외</translation>
    </message>
    <message>
        <source>Leading figures</source>
        <translation>대표 수치</translation>
    </message>
    <message>
        <source>As suits the panel</source>
        <translation>패널에 맞게</translation>
    </message>
    <message>
        <source>Plain means</source>
        <translation>단순 평균</translation>
    </message>
    <message>
        <source>Mixed model</source>
        <translation>혼합 모형</translation>
    </message>
    <message>
        <source>Margin of equivalence</source>
        <translation>동등성 허용 한계</translation>
    </message>
    <message>
        <source>This figure…</source>
        <translation>이 그림…</translation>
    </message>
    <message>
        <source>The table of results, in LaTeX or Markdown…</source>
        <translation>결과 표 (LaTeX 또는 Markdown)…</translation>
    </message>
    <message>
        <source>The ratings…</source>
        <translation>평가 점수…</translation>
    </message>
    <message>
        <source>No test</source>
        <translation>검정 안 함</translation>
    </message>
    <message>
        <source>Comparing the earphones</source>
        <translation>이어폰 비교 중</translation>
    </message>
    <message>
        <source>PEAQ grades the whole file.</source>
        <translation>PEAQ는 파일 전체를 평가합니다.</translation>
    </message>
    <message>
        <source>{}: it can no longer be measured. Add it again.</source>
        <translation>{}: 더 이상 측정할 수 없습니다. 다시 추가하십시오.</translation>
    </message>
    <message>
        <source>The preference is predicted by the {} model, as a guess from the target&apos;s name. State the model if that is wrong.</source>
        <translation>타깃의 이름으로 추측하여 {} 모형으로 선호도를 예측합니다. 맞지 않으면 모형을 지정하십시오.</translation>
    </message>
    <message>
        <source>{} has no predicted preference: the model needs {:.0f} to {:.0f} Hz, and {} covers {:.0f} to {:.0f} Hz.</source>
        <translation>{}에는 예측 선호도가 없습니다. 모형에는 {:.0f}~{:.0f} Hz가 필요한데 {}의 범위는 {:.0f}~{:.0f} Hz입니다.</translation>
    </message>
    <message>
        <source>The predicted preference of {}, {:.0f}, lies outside the scale from 0 to 100 on which the model was fitted.</source>
        <translation>{}의 예측 선호도 {:.0f}은(는) 모형을 적합한 0~100 척도를 벗어납니다.</translation>
    </message>
    <message>
        <source>{}: it is a curve, whose level a calibrator cannot give. Use the impulse response that &apos;measure&apos; or &apos;deconvolve&apos; wrote, or no calibrator.</source>
        <translation>{}: 곡선 파일의 레벨은 교정기로 정할 수 없습니다. &apos;measure&apos;나 &apos;deconvolve&apos;가 만든 임펄스 응답을 쓰거나 교정기를 빼십시오.</translation>
    </message>
    <message>
        <source>{}: its curves share no range between 20 Hz and 20 kHz. Check the unit of the frequencies.</source>
        <translation>{}: 20 Hz~20 kHz 안에 곡선들의 공통 범위가 없습니다. 주파수의 단위를 확인하십시오.</translation>
    </message>
    <message>
        <source>By their names, {} is taken for the left ear and {} for the right.</source>
        <translation>이름에 따라 {}을(를) 왼쪽 귀로, {}을(를) 오른쪽 귀로 봅니다.</translation>
    </message>
    <message>
        <source>{}: this is no microphone&apos;s calibration, which has gains near 0 dB. Give the text file that came with the microphone.</source>
        <translation>{}: 마이크 교정 파일이 아닙니다. 교정 파일의 이득은 0 dB에 가깝습니다. 마이크와 함께 받은 텍스트 파일을 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: it lacks a recording of some excerpt. Record the excerpts through it again.</source>
        <translation>{}: 일부 음원의 녹음이 없습니다. 이 이어폰으로 음원을 다시 녹음하십시오.</translation>
    </message>
    <message>
        <source>{}: with this calibrator the headphone would play at {:.0f} dB SPL. Record both at the same input gain.</source>
        <translation>{}: 이 교정기로는 헤드폰의 재생 레벨이 {:.0f} dB SPL이 됩니다. 둘을 같은 입력 이득으로 녹음하십시오.</translation>
    </message>
    <message>
        <source>{}: it has no score &apos;{}&apos;. Choose among {}.</source>
        <translation>{}: &apos;{}&apos; 점수가 없습니다. {} 중에서 선택하십시오.</translation>
    </message>
    <message>
        <source>{}: a table of levels has no time. Measure it without a range.</source>
        <translation>{}: 레벨 표에는 시간이 없습니다. 구간 없이 측정하십시오.</translation>
    </message>
    <message>
        <source>Once matched, the result would clip, so it was lowered by {0:.2f} dB. Lower the original by {0:.2f} dB too, to keep them matched.</source>
        <translation>라우드니스를 맞추면 클리핑이 생기므로 결과를 {0:.2f} dB 낮추었습니다. 맞춘 상태를 유지하려면 원본도 {0:.2f} dB 낮추십시오.</translation>
    </message>
    <message>
        <source>Stored {} for {} of the stimuli.</source>
        <translation>{}을(를) 자극 {}개에 저장했습니다.</translation>
    </message>
    <message>
        <source>{}: it has no stimuli to give scores to. Add material or ratings first.</source>
        <translation>{}: 점수를 붙일 자극이 없습니다. 먼저 자료나 평가 점수를 추가하십시오.</translation>
    </message>
    <message>
        <source>Earlier scores of the same name were replaced, {} in all.</source>
        <translation>같은 이름의 이전 점수 {}개를 바꿨습니다.</translation>
    </message>
    <message>
        <source>{}: it has no score &apos;{}&apos; from another program. Check the name.</source>
        <translation>{}: 다른 프로그램의 점수 &apos;{}&apos;이(가) 없습니다. 이름을 확인하십시오.</translation>
    </message>
    <message>
        <source>{}: channel {} has no sweep number {}, as it holds {}. Choose a lower number.</source>
        <translation>{}: 채널 {}에는 {}번째 스윕이 없습니다. 스윕은 {}개입니다. 더 작은 번호를 선택하십시오.</translation>
    </message>
    <message>
        <source>Channel {} holds {} sweeps, at {} s, and only the one at {} s was used. &apos;auricle deconvolve --nth&apos; chooses another.</source>
        <translation>채널 {}에 스윕이 {}개({} s) 있으며, {} s의 스윕만 사용했습니다. 다른 스윕은 &apos;auricle deconvolve --nth&apos;로 선택하십시오.</translation>
    </message>
    <message>
        <source>{}: channel {} does not hold this sweep in one piece, or hardly more of it than noise. Check that the sweep comes first and is the one that was played.</source>
        <translation>{}: 채널 {}에 이 스윕이 온전히 들어 있지 않거나 잡음에 거의 묻혀 있습니다. 스윕을 먼저 지정했는지, 실제로 재생한 스윕이 맞는지 확인하십시오.</translation>
    </message>
    <message>
        <source>Channel {} has a dropout or a knock at {:.1f} s, so the response is wrong near {:.0f} Hz and may be elsewhere. Record the sweep again.</source>
        <translation>채널 {}의 {:.1f} s에 끊김이나 충격음이 있어 {:.0f} Hz 부근의 응답이 잘못되었으며, 다른 곳도 그럴 수 있습니다. 스윕을 다시 녹음하십시오.</translation>
    </message>
    <message>
        <source>{}: channel {} is silent. Check the microphone, or name the channels that hold the sweep, as in &apos;auricle deconvolve --channel {}&apos;.</source>
        <translation>{}: 채널 {}이(가) 무음입니다. 마이크를 확인하거나, &apos;auricle deconvolve --channel {}&apos;처럼 스윕이 든 채널을 지정하십시오.</translation>
    </message>
    <message>
        <source>{}: it has {}, so there is no channel {}. Choose another.</source>
        <translation>{}: {}뿐이므로 채널 {}은(는) 없습니다. 다른 채널을 선택하십시오.</translation>
    </message>
    <message>
        <source>The delay changes with frequency, which crossovers can cause as well as clock drift, so nothing was corrected. If the player and the recorder have separate clocks, avoid --phase complex or state --drift.</source>
        <translation>지연이 주파수에 따라 달라집니다. 클록 드리프트뿐 아니라 크로스오버도 원인일 수 있으므로 보정하지 않았습니다. 재생기와 녹음기의 클록이 서로 다르면 --phase complex를 피하거나 --drift를 지정하십시오.</translation>
    </message>
    <message>
        <source>The recorder&apos;s clock drifts by {:+.0f} ppm against the player&apos;s, which was corrected. If they share one clock, repeat with --drift 0.</source>
        <translation>녹음기의 클록이 재생기에 비해 {:+.0f} ppm 어긋나 이를 보정했습니다. 두 장치가 한 클록을 쓴다면 --drift 0으로 다시 실행하십시오.</translation>
    </message>
    <message>
        <source>{}: drift can be corrected only for a logarithmic sweep. Leave out --drift, or record the sweep of &apos;auricle sweep&apos;.</source>
        <translation>{}: 드리프트는 로그 스윕에서만 보정할 수 있습니다. --drift를 빼거나 &apos;auricle sweep&apos;의 스윕을 녹음하십시오.</translation>
    </message>
    <message>
        <source>Widening changes the loudness at the ears, and these were not matched there: {}.</source>
        <translation>음상 확장은 귀에서의 라우드니스를 바꾸는데, 다음은 귀 위치에서 맞추지 않았습니다: {}.</translation>
    </message>
    <message>
        <source>for loudspeakers {} m from the listener and {} m from the walls</source>
        <translation>청취자에서 {} m, 벽에서 {} m 떨어진 스피커 기준</translation>
    </message>
    <message>
        <source>matched by the sound that the loudspeakers are predicted to make at the ears</source>
        <translation>스피커가 귀에 만들 것으로 예측한 소리로 맞춤</translation>
    </message>
    <message>
        <source>The {} grade is at its floor, where PEAQ cannot tell bad from worse.</source>
        <translation>{} 등급이 하한에 있어 PEAQ가 나쁜 정도를 구별하지 못합니다.</translation>
    </message>
    <message>
        <source>Liking</source>
        <translation>선호</translation>
    </message>
    <message>
        <source>Like a lot</source>
        <translation>매우 좋아함</translation>
    </message>
    <message>
        <source>Like</source>
        <translation>좋아함</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>보통</translation>
    </message>
    <message>
        <source>Dislike</source>
        <translation>싫어함</translation>
    </message>
    <message>
        <source>Dislike a lot</source>
        <translation>매우 싫어함</translation>
    </message>
    <message>
        <source>How much do you like the sound of each version?</source>
        <translation>각 버전의 소리가 얼마나 마음에 드십니까?</translation>
    </message>
    <message>
        <source>Timbre</source>
        <translation>음색</translation>
    </message>
    <message>
        <source>Judge only the timbre: how close is it to the reference&apos;s? Leave aside what you like, and the sense of space.</source>
        <translation>음색만 판단하십시오. 원음의 음색에 얼마나 가깝습니까? 개인적인 선호와 공간감은 고려하지 마십시오.</translation>
    </message>
    <message>
        <source>This model overrates the bass of this sound. {} is {:.2f} sone, and would be {:.2f} with the low-frequency correction of the model transient47-bass.</source>
        <translation>이 모델은 이 소리의 저음을 과대평가합니다. {}은(는) {:.2f} sone이며, transient47-bass 모델의 저주파 보정을 적용하면 {:.2f} sone입니다.</translation>
    </message>
    <message>
        <source>47-band model, bass corrected</source>
        <translation>47대역 모델, 저음 보정</translation>
    </message>
    <message>
        <source>Percentiles are over the whole file, silence included, and the level is that of the maximum. Below 200 Hz it has the weights of ISO 532-1, which the paper lacks.</source>
        <translation>백분위수는 무음을 포함한 파일 전체에서 구하며, 레벨은 최댓값의 레벨입니다. 200 Hz 아래에는 논문에 없는 ISO 532-1의 가중치를 적용합니다.</translation>
    </message>
    <message>
        <source>{}: it has no sound from {} s on, or the range is shorter than a sample. Choose a range within the file.</source>
        <translation>{}: {} s 이후에 소리가 없거나 구간이 한 샘플보다 짧습니다. 파일 안의 구간을 선택하십시오.</translation>
    </message>
    <message>
        <source>It ends at {:.3f} s, before the range does.</source>
        <translation>구간이 끝나기 전인 {:.3f} s에 파일이 끝납니다.</translation>
    </message>
    <message>
        <source>The range begins within a sound, which the model hears as starting there. That can raise the maximum and lower N90.</source>
        <translation>구간이 소리 도중에 시작하므로 모델은 소리가 그곳에서 시작하는 것으로 봅니다. 최댓값이 커지고 N90이 작아질 수 있습니다.</translation>
    </message>
    <message>
        <source>The stretch from {} to {} s is measured as if it were the whole file.</source>
        <translation>{}~{} s 구간을 파일 전체로 보고 측정합니다.</translation>
    </message>
    <message>
        <source>The stretch from {} s on is measured as if it were the whole file.</source>
        <translation>{} s 이후 구간을 파일 전체로 보고 측정합니다.</translation>
    </message>
    <message>
        <source>The range from {} to {} s is empty. Let it end after it begins.</source>
        <translation>{}~{} s 구간이 비어 있습니다. 끝을 시작보다 뒤로 지정하십시오.</translation>
    </message>
    <message>
        <source>The model {} gives no band levels. Choose the model transient47.</source>
        <translation>{} 모델은 대역 레벨을 제공하지 않습니다. transient47 모델을 선택하십시오.</translation>
    </message>
    <message>
        <source>Predicted preference</source>
        <translation>예측 선호도</translation>
    </message>
    <message>
        <source>2f-model (MUSHRA)</source>
        <translation>2f 모형 (MUSHRA)</translation>
    </message>
    <message>
        <source>NMR (dB)</source>
        <translation>NMR (dB)</translation>
    </message>
    <message>
        <source>SI-SDR (dB)</source>
        <translation>SI-SDR (dB)</translation>
    </message>
    <message>
        <source>PEAQ is based on ITU-R BS.1387. The noise-to-mask ratio (NMR) and Kastner and Herre&apos;s 2f-model come from its Basic version, the latter always at 92 dB SPL. SI-SDR is over all channels, with the mean left in.</source>
        <translation>PEAQ는 ITU-R BS.1387에 기반합니다. 잡음 대 마스크비(NMR)와 Kastner-Herre의 2f 모형은 Basic 버전에서 구하며, 2f 모형은 항상 92 dB SPL에서 계산합니다. SI-SDR은 평균을 빼지 않고 모든 채널에 걸쳐 구합니다.</translation>
    </message>
    <message>
        <source>With slopes of 1 Bark</source>
        <translation>경사를 1 Bark로 제한</translation>
    </message>
    <message>
        <source>Modulation depth</source>
        <translation>변조 깊이</translation>
    </message>
    <message>
        <source>Correlation with both neighbours</source>
        <translation>양쪽 이웃 대역과의 상관</translation>
    </message>
    <message>
        <source>The earphones</source>
        <translation>이어폰</translation>
    </message>
    <message>
        <source>The earphones whose responses were measured.</source>
        <translation>응답을 측정한 이어폰.</translation>
    </message>
    <message>
        <source>The intervals are by Fisher&apos;s z, and take the stimuli as independent.</source>
        <translation>구간은 Fisher의 z 변환으로 구했으며 자극이 서로 독립이라고 가정합니다.</translation>
    </message>
    <message>
        <source>Set to 0 dB at {} Hz.</source>
        <translation>{} Hz에서 0 dB로 맞췄습니다.</translation>
    </message>
    <message>
        <source>Thick lines are left ears, and thin lines right ears.</source>
        <translation>굵은 선은 왼쪽 귀, 가는 선은 오른쪽 귀입니다.</translation>
    </message>
    <message>
        <source>A ribbon spans all measurements behind its line.</source>
        <translation>띠는 그 선에 포함된 모든 측정의 범위입니다.</translation>
    </message>
    <message>
        <source>Frequency response</source>
        <translation>주파수 응답</translation>
    </message>
    <message>
        <source>Level of a full-scale sine at the eardrum (dB SPL)</source>
        <translation>고막에서의 풀스케일 사인파 레벨 (dB SPL)</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>레벨 (dB)</translation>
    </message>
    <message>
        <source>Error against {}</source>
        <translation>{} 대비 오차</translation>
    </message>
    <message>
        <source>Response minus target (dB)</source>
        <translation>응답 − 타깃 (dB)</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>좌우 균형</translation>
    </message>
    <message>
        <source>Left minus right (dB)</source>
        <translation>왼쪽 − 오른쪽 (dB)</translation>
    </message>
    <message>
        <source>In third octaves.</source>
        <translation>1/3 옥타브 단위.</translation>
    </message>
    <message>
        <source>Harmonic distortion</source>
        <translation>고조파 왜곡</translation>
    </message>
    <message>
        <source>Harmonics 2 to 5 (%)</source>
        <translation>2~5차 고조파 (%)</translation>
    </message>
    <message>
        <source>At the level of the sweep, for one seating. A line breaks off where the harmonics are lost in the noise.</source>
        <translation>스윕 레벨에서 한 번 착용한 결과입니다. 고조파가 잡음에 묻힌 곳에서는 선이 끊깁니다.</translation>
    </message>
    <message>
        <source>Add an earphone&apos;s impulse response or curve first.</source>
        <translation>먼저 이어폰의 임펄스 응답이나 곡선을 추가하십시오.</translation>
    </message>
    <message>
        <source>The error needs a target. Choose one.</source>
        <translation>오차를 보려면 타깃이 필요합니다. 타깃을 선택하십시오.</translation>
    </message>
    <message>
        <source>The balance needs both ears of an earphone. Add the other.</source>
        <translation>좌우 균형을 보려면 이어폰의 양쪽 측정이 필요합니다. 나머지 쪽을 추가하십시오.</translation>
    </message>
    <message>
        <source>Distortion is known only of responses that Auricle took from a sweep, and only where it stands out from the noise.</source>
        <translation>왜곡은 Auricle이 스윕에서 구한 응답에 대해, 잡음보다 뚜렷한 곳에서만 알 수 있습니다.</translation>
    </message>
    <message>
        <source>Earphone</source>
        <translation>이어폰</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>측정 수</translation>
    </message>
    <message>
        <source>Balance (dB)</source>
        <translation>좌우 균형 (dB)</translation>
    </message>
    <message>
        <source>Worst balance</source>
        <translation>최대 불균형</translation>
    </message>
    <message>
        <source>Reseating (dB)</source>
        <translation>재착용 편차 (dB)</translation>
    </message>
    <message>
        <source>Error SD (dB)</source>
        <translation>오차 표준편차 (dB)</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>기울기</translation>
    </message>
    <message>
        <source>{} dB at {:.0f} Hz</source>
        <translation>{} dB ({:.0f} Hz)</translation>
    </message>
    <message>
        <source>Balance is left minus right in third octaves: their mean from 100 Hz to 10 kHz, and the worst up to 8 kHz.</source>
        <translation>좌우 균형은 1/3 옥타브별 왼쪽 − 오른쪽 값으로, 100 Hz~10 kHz의 평균과 8 kHz까지의 최댓값을 보입니다.</translation>
    </message>
    <message>
        <source>Reseating is the largest range between one ear&apos;s seatings in any third octave from 100 Hz to 10 kHz.</source>
        <translation>재착용 편차는 100 Hz~10 kHz의 1/3 옥타브 대역에서 한쪽 귀의 착용 간 범위 중 가장 큰 값입니다.</translation>
    </message>
    <message>
        <source>The in-ear model was used, on the error against {}; the slope is in dB per ln Hz.</source>
        <translation>{} 대비 오차에 인이어 모형을 사용했습니다. 기울기의 단위는 dB/ln Hz입니다.</translation>
    </message>
    <message>
        <source>The over-ear model was used, on the error against {}; the slope is in dB per ln Hz.</source>
        <translation>{} 대비 오차에 오버이어 모형을 사용했습니다. 기울기의 단위는 dB/ln Hz입니다.</translation>
    </message>
    <message>
        <source>The predicted preference is that of Olive, Welti and Khonsaripour, as AutoEq computes it. It holds only for Harman&apos;s targets on a GRAS-type rig, which Auricle cannot check, and even there errs by about 6 points. It ignores distortion and all above 10 kHz.</source>
        <translation>예측 선호도는 Olive, Welti, Khonsaripour의 모형을 AutoEq와 같은 방식으로 계산한 값입니다. GRAS 계열 측정 장비와 Harman 타깃에서만 유효하며(Auricle은 이를 확인할 수 없습니다), 그때에도 오차가 약 6점입니다. 왜곡과 10 kHz 위의 대역은 반영하지 않습니다.</translation>
    </message>
    <message>
        <source>The roughness is spread over many bands, so none is named.</source>
        <translation>러프니스가 여러 대역에 퍼져 있어 특정 대역을 지목하지 않습니다.</translation>
    </message>
    <message>
        <source>spread</source>
        <translation>넓게 퍼짐</translation>
    </message>
    <message>
        <source>Level in the strongest bands (dB SPL)</source>
        <translation>가장 강한 대역들의 레벨 (dB SPL)</translation>
    </message>
    <message>
        <source>It is the same for every item, so its correlation is over the conditions.</source>
        <translation>모든 음원에서 같은 값이므로 상관은 조건 단위로 구합니다.</translation>
    </message>
    <message>
        <source>Taken from a table, and not worked out by Auricle: {}.</source>
        <translation>Auricle이 계산하지 않고 표에서 가져온 점수: {}.</translation>
    </message>
    <message>
        <source>{} is at its floor for {} of the {} stimuli. It cannot rank those, so its correlation says little.</source>
        <translation>{0}은(는) 자극 {2}개 중 {1}개에서 하한에 있습니다. 이들의 순위를 매길 수 없으므로 상관의 의미가 작습니다.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is the name of the target. Choose another.</source>
        <translation>&apos;{}&apos;은(는) 타깃의 이름입니다. 다른 이름을 선택하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; takes one file, or one for each ear. Remove the others.</source>
        <translation>&apos;{}&apos;에는 파일 하나 또는 귀마다 하나를 지정합니다. 나머지는 지우십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; goes with &apos;{}&apos;. Add that, or remove the key.</source>
        <translation>&apos;{}&apos;은(는) &apos;{}&apos;와(과) 함께 씁니다. 그 키를 추가하거나 이 키를 지우십시오.</translation>
    </message>
    <message>
        <source>the calibrator gives this level. Keep one of the two keys.</source>
        <translation>이 레벨은 교정기로 정해집니다. 두 키 중 하나만 남기십시오.</translation>
    </message>
    <message>
        <source>{}: its columns have no headings. Add a first row such as &apos;item,condition,visqol&apos;.</source>
        <translation>{}: 열에 제목이 없습니다. &apos;item,condition,visqol&apos;과 같은 첫 행을 추가하십시오.</translation>
    </message>
    <message>
        <source>this row has more cells than there are headings. Put quotation marks around a cell that holds the separator.</source>
        <translation>이 행은 제목보다 셀이 많습니다. 구분자가 들어 있는 셀은 따옴표로 감싸십시오.</translation>
    </message>
    <message>
        <source>the study has no stimulus for {}, so these are left out: {}.</source>
        <translation>{}에 해당하는 자극이 연구에 없어 제외합니다: {}.</translation>
    </message>
    <message>
        <source>{} row</source>
        <translation>행 {}개</translation>
    </message>
    <message>
        <source>{}: it has no column &apos;{}&apos;. Choose among {}.</source>
        <translation>{}: &apos;{}&apos; 열이 없습니다. {} 중에서 선택하십시오.</translation>
    </message>
    <message>
        <source>{}: no row names a stimulus of the study, such as &apos;{}&apos; of &apos;{}&apos;. Give columns of item and condition, or one of the files&apos; paths.</source>
        <translation>{0}: 연구의 자극(예: &apos;{2}&apos;의 &apos;{1}&apos;)을 가리키는 행이 없습니다. 음원과 조건의 열이나 파일 경로의 열을 넣으십시오.</translation>
    </message>
    <message>
        <source>the stimuli are known by the files under &apos;{}&apos;.</source>
        <translation>&apos;{}&apos; 열의 파일로 자극을 찾습니다.</translation>
    </message>
    <message>
        <source>the items are taken from &apos;{}&apos; and the conditions from &apos;{}&apos;.</source>
        <translation>음원은 &apos;{}&apos; 열에서, 조건은 &apos;{}&apos; 열에서 가져옵니다.</translation>
    </message>
    <message>
        <source>{}: it has no column of numbers with a heading. Add one for each score.</source>
        <translation>{}: 제목이 있는 숫자 열이 없습니다. 점수마다 열을 하나씩 추가하십시오.</translation>
    </message>
    <message>
        <source>these columns hold no numbers and are left out: {}.</source>
        <translation>다음 열에는 숫자가 없어 제외합니다: {}.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is a name of Auricle&apos;s own, so that score is called &apos;{}&apos;.</source>
        <translation>&apos;{}&apos;은(는) Auricle이 쓰는 이름이므로 그 점수는 &apos;{}&apos;(으)로 부릅니다.</translation>
    </message>
    <message>
        <source>the name &apos;{}&apos; is taken. Give the score another.</source>
        <translation>&apos;{}&apos;은(는) 이미 쓰이는 이름입니다. 점수에 다른 이름을 지정하십시오.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; under &apos;{}&apos; is not a number. Correct it, or leave the cell empty.</source>
        <translation>&apos;{1}&apos; 열의 &apos;{0}&apos;은(는) 숫자가 아닙니다. 고치거나 셀을 비우십시오.</translation>
    </message>
    <message>
        <source>{} comes again, with other scores. Keep one row for each stimulus.</source>
        <translation>{}이(가) 다른 점수로 다시 나옵니다. 자극마다 한 행만 남기십시오.</translation>
    </message>
    <message>
        <source>it has no row for {}.</source>
        <translation>{}의 행이 없습니다.</translation>
    </message>
    <message>
        <source>infinite scores are left out, {} in all.</source>
        <translation>무한대인 점수 {}개는 제외합니다.</translation>
    </message>
    <message>
        <source>several parts have stimuli of these names, and all get the scores. --part chooses one.</source>
        <translation>여러 파트에 같은 이름의 자극이 있어 모두에 점수를 저장합니다. 하나만 고르려면 --part를 쓰십시오.</translation>
    </message>
    <message>
        <source>{}: only the sheet &apos;{}&apos; was read. --sheet chooses another.</source>
        <translation>{}: &apos;{}&apos; 시트만 읽었습니다. 다른 시트는 --sheet로 선택하십시오.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>타깃</translation>
    </message>
    <message>
        <source>By the target&apos;s name</source>
        <translation>타깃의 이름에 따라</translation>
    </message>
    <message>
        <source>In-ear</source>
        <translation>인이어</translation>
    </message>
    <message>
        <source>Over-ear</source>
        <translation>오버이어</translation>
    </message>
    <message>
        <source>Error against the target</source>
        <translation>타깃 대비 오차</translation>
    </message>
    <message>
        <source>Left and right</source>
        <translation>왼쪽과 오른쪽</translation>
    </message>
    <message>
        <source>Their mean</source>
        <translation>양쪽 평균</translation>
    </message>
    <message>
        <source>Export the figure…</source>
        <translation>그림 내보내기…</translation>
    </message>
    <message>
        <source>The earphones&apos; curves</source>
        <translation>이어폰 곡선</translation>
    </message>
    <message>
        <source>The earphones&apos; figures</source>
        <translation>이어폰 수치</translation>
    </message>
    <message>
        <source>Model of preference</source>
        <translation>선호도 모형</translation>
    </message>
    <message>
        <source>Timbre, against a reference (MUSHR)</source>
        <translation>원음과 비교한 음색 (MUSHR)</translation>
    </message>
    <message>
        <source>Liking, with the target hidden among them</source>
        <translation>선호 (타깃을 숨겨서 포함)</translation>
    </message>
    <message>
        <source>4  Compare</source>
        <translation>4  비교</translation>
    </message>
    <message>
        <source>5  Prepare</source>
        <translation>5  준비</translation>
    </message>
    <message>
        <source>Take the chosen one&apos;s files as separate earphones</source>
        <translation>선택한 이어폰의 파일을 각각 다른 이어폰으로 나누기</translation>
    </message>
    <message>
        <source>Listeners judge</source>
        <translation>평가 대상</translation>
    </message>
    <message>
        <source>A blind test</source>
        <translation>블라인드 평가</translation>
    </message>
    <message>
        <source>Each earphone is filtered by the inverse of the monitor headphone, aligned, and matched in loudness. The monitor headphone joins them as a control. The playback level comes from the rig&apos;s calibrator, or else is the one calibrated under Material.</source>
        <translation>각 이어폰에 모니터 헤드폰의 역필터를 적용하고 정렬한 뒤 라우드니스를 맞춥니다. 모니터 헤드폰은 대조 조건으로 포함됩니다. 재생 레벨은 측정 장비의 교정기에서 구하며, 교정기가 없으면 자료 페이지에서 교정한 값을 씁니다.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>지우기</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>선택…</translation>
    </message>
    <message>
        <source>Choose one file.</source>
        <translation>파일을 하나 선택하십시오.</translation>
    </message>
    <message>
        <source>Choose one file, or one for each ear.</source>
        <translation>파일을 하나 또는 귀마다 하나씩 선택하십시오.</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>점수</translation>
    </message>
    <message>
        <source>Add other programs&apos; scores…</source>
        <translation>다른 프로그램의 점수 추가…</translation>
    </message>
    <message>
        <source>A table of scores</source>
        <translation>점수 표</translation>
    </message>
    <message>
        <source>Start of the range</source>
        <translation>구간 시작</translation>
    </message>
    <message>
        <source>End of the range</source>
        <translation>구간 끝</translation>
    </message>
    <message>
        <source>Band levels over time</source>
        <translation>시간에 따른 대역 레벨</translation>
    </message>
    <message>
        <source>end of file</source>
        <translation>파일 끝</translation>
    </message>
    <message>
        <source>Time range</source>
        <translation>시간 구간</translation>
    </message>
    <message>
        <source>The band levels…</source>
        <translation>대역 레벨…</translation>
    </message>
    <message>
        <source>The figures in {}…</source>
        <translation>그림({})…</translation>
    </message>
    <message>
        <source>Microphone calibration</source>
        <translation>마이크 교정 파일</translation>
    </message>
    <message>
        <source>Recorded calibrator</source>
        <translation>교정기 녹음</translation>
    </message>
    <message>
        <source>Its level</source>
        <translation>교정기 레벨</translation>
    </message>
    <message>
        <source>Notes on the objective scores</source>
        <translation>객관적 점수에 관한 주의 사항</translation>
    </message>
    <message>
        <source>Some of these scores are doubtful or missing; the appendix says which.</source>
        <translation>일부 점수는 의심스럽거나 없습니다. 어느 것인지는 부록에 있습니다.</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>레이블</translation>
    </message>
    <message>
        <source>Auricle needs Windows 10 of May 2019 (version 1903) or later. Update Windows.</source>
        <translation>Auricle에는 Windows 10 2019년 5월 업데이트(버전 1903) 이상이 필요합니다. Windows를 업데이트하십시오.</translation>
    </message>
    <message>
        <source>Windows shares this sound device, so other programs and its enhancements can change the sound. Allow exclusive control in the device&apos;s properties, and close programs that use it.</source>
        <translation>Windows가 이 사운드 장치를 공유하므로 다른 프로그램이나 음향 효과가 소리를 바꿀 수 있습니다. 장치 속성에서 독점 제어를 허용하고, 장치를 사용하는 프로그램을 닫으십시오.</translation>
    </message>
    <message>
        <source>{}: it lies on another drive than {}. Copy the files to one drive.</source>
        <translation>{}: {}와(과) 다른 드라이브에 있습니다. 파일을 한 드라이브로 복사하십시오.</translation>
    </message>
    <message>
        <source>Clock drift</source>
        <translation>클록 드리프트</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>검출된 값</translation>
    </message>
    <message>
        <source>As stated</source>
        <translation>지정한 값</translation>
    </message>
    <message>
        <source>{}:{}: this line has no level, so it is taken for a heading.</source>
        <translation>{}:{}: 이 줄에는 레벨이 없으므로 머리글로 간주합니다.</translation>
    </message>
</context>
</TS>
